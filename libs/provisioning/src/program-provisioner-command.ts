import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import { z } from 'zod';

export interface Program {
  /** Absolute. */
  path: string;
  args: string[];
}

const wordsSchema = z.array(z.string().refine((word) => !word.includes('\0'))).min(1);

/** Finds the program that a setting names. No error quotes it, as an argument may be a secret. */
export function findProgram(commandLine: string, searchPath = ''): Program {
  const [name = '', ...args] = isFile(commandLine) ? [resolve(commandLine)] : wordsOf(commandLine);
  const folders = name.includes('/') ? ['.'] : searchPath.split(delimiter).filter(Boolean);
  const files = folders.map((folder) => resolve(folder, name)).filter(isFile);
  if (files.length === 0) {
    throw new Error('names no program: check the path, and quote it if it has spaces');
  }
  const path = files.find(isExecutable);
  if (!path) throw new Error('names a file that is not executable: use chmod +x');
  return { path, args };
}

function wordsOf(commandLine: string): string[] {
  if (commandLine.trimStart().startsWith('[')) {
    try {
      return wordsSchema.parse(JSON.parse(commandLine));
    } catch {
      throw new Error('must be a JSON array of strings, since it starts with [');
    }
  }
  const word = /(?:"[^"]*"|'[^']*'|[^\s"'])+/g;
  if (commandLine.replace(word, '').trim()) throw new Error('has a quote that is not closed');
  return (commandLine.match(word) ?? []).map((text) =>
    text.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'),
  );
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}
