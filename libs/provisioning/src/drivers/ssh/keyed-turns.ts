/** Runs the work for each key one after another. */
export class KeyedTurns {
  private readonly last = new Map<string, Promise<unknown>>();

  /** An abort fails the call at once, and work that has not begun never does. */
  take<T>(key: string, signal: AbortSignal, work: () => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      const abort = (): void => {
        reject(signal.reason as Error);
      };
      signal.addEventListener('abort', abort);
      const turn = Promise.resolve(this.last.get(key))
        .then(() => {
          signal.throwIfAborted();
          return work();
        })
        .then(resolve, reject)
        .finally(() => {
          signal.removeEventListener('abort', abort);
          if (this.last.get(key) === turn) this.last.delete(key);
        });
      this.last.set(key, turn);
    });
  }
}
