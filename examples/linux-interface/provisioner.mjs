#!/usr/bin/env node
// A Graceline provisioner for Linux interfaces. It needs iproute2, flock and CAP_NET_ADMIN.
// Usage: provisioner.mjs INTERFACES_JSON STATE_DIRECTORY < command.json
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, openSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';

const ip = (...args) => execFileSync('ip', args, { stdio: 'pipe', maxBuffer: Infinity });

const ACTIONS = new Map([
  ['resource.suspend', (name) => ip('link', 'set', 'dev', name, 'down')],
  ['resource.resume', (name) => ip('link', 'set', 'dev', name, 'up')],
  ['resource.destroy', destroy],
]);

function destroy(name) {
  const links = JSON.parse(ip('-json', '-details', 'link', 'show'));
  const link = links.find(({ ifname, altnames = [] }) => [ifname, ...altnames].includes(name));
  if (!link) return;
  // Only a virtual link has a kind. Hardware cannot be deleted, so it is left down.
  if (link.linkinfo?.info_kind) ip('link', 'delete', 'dev', name);
  else ip('link', 'set', 'dev', name, 'down');
}

/** An admin's test names no resource. It tries the files and the tools, and changes no link. */
const TEST_ID = '_graceline-test';

/** Customers may choose ids, so only the operator's file says which interface an id means. */
function interfaceOf(resourceId, file) {
  const interfaces = new Map(Object.entries(JSON.parse(readFileSync(file, 'utf8'))));
  if (resourceId === TEST_ID) return 'lo';
  const name = interfaces.get(resourceId);
  if (name === null) return null;
  if (typeof name !== 'string') throw new Error(`${resourceId} has no interface in ${file}`);
  if ([...interfaces.values()].filter((other) => other === name).length > 1) {
    throw new Error(`${name} belongs to more than one resource in ${file}`);
  }
  return name;
}

/** Held until this process ends, however it ends: flock locks the descriptor that it is lent. */
function lock(file) {
  execFileSync('flock', ['3'], { stdio: ['ignore', 'ignore', 'pipe', openSync(file, 'a')] });
}

/** Records the sequence, unless a later one is there. The same one again is a retry. */
function advance(file, sequence) {
  if (existsSync(file) && Number(readFileSync(file, 'utf8')) > sequence) return false;
  writeFileSync(`${file}.new`, String(sequence), { flush: true });
  renameSync(`${file}.new`, file);
  return true;
}

async function main([interfacesFile, stateDirectory]) {
  if (!stateDirectory) throw new Error('Usage: provisioner.mjs INTERFACES_JSON STATE_DIRECTORY');
  const { type, data } = await json(process.stdin);
  const show = (name) => ip('link', 'show', 'dev', name);
  const act = data?.resourceId === TEST_ID ? show : ACTIONS.get(type);
  if (!act || !Number.isInteger(data?.sequence)) throw new Error('Not a command that is known');
  const name = interfaceOf(data.resourceId, interfacesFile);
  if (name === null) return;

  mkdirSync(stateDirectory, { recursive: true });
  const state = join(stateDirectory, encodeURIComponent(data.resourceId));
  lock(`${state}.lock`);
  if (advance(`${state}.sequence`, data.sequence)) act(name);
}

main(process.argv.slice(2)).catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
