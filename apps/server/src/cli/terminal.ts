export function say(line = ''): void {
  process.stdout.write(`${line}\n`);
}

/**
 * Resolves at the first request to stop. Call it before starting anything that needs stopping.
 * Later signals are ignored: npm passes on a Ctrl-C that the terminal has sent already.
 */
export function stopRequested(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
      process.on(signal, () => {
        resolve();
      });
    }
  });
}
