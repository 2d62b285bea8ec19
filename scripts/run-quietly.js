import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';

/** Runs one step, and shows its output only if it fails. A failure ends this process too. */
export function runQuietly(step, program, args) {
  // A person at a terminal should not wonder whether it hangs.
  if (process.stderr.isTTY) console.error(`${step}…`);
  const { status, signal, error, stdout, stderr } = spawnSync(program, args, {
    stdio: ['ignore', 'pipe', 'pipe'],
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (status === 0) return;
  const cause = error?.message ?? signal ?? `exit code ${status}`;
  // Not console.error: exiting would cut its output to a pipe short.
  writeFileSync(2, `${stdout ?? ''}${stderr ?? ''}${step} failed: ${cause}\n`);
  process.exit(status ?? 1);
}
