import { readFile } from 'node:fs/promises';

/** Reads JSON as editors save it: UTF-8, or UTF-16 with a byte-order mark. */
export async function readJsonFile(path: string): Promise<unknown> {
  const bytes = await readFile(path);
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? 'utf-8';
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Error('it is not in UTF-8: save it in that encoding');
  }
  return JSON.parse(text);
}
