import { setTimeout as sleep } from 'node:timers/promises';

/** In seconds. */
export async function timed(work) {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

/** The most seconds that `call` takes, made again and again while `work` runs. */
export async function slowest(call, pause, work) {
  let longest = 0;
  let running = true;
  const done = work.finally(() => (running = false));
  while (running) {
    longest = Math.max(longest, await timed(call));
    await Promise.race([sleep(pause), done]);
  }
  return longest.toFixed(2);
}

export const perSecond = (rate) => `${Number(rate.toPrecision(3)).toLocaleString('en')}/s`;

export const ratio = (figure, baseline) => `${(figure / baseline).toPrecision(2)} ×`;

/** Shows a rate as the time that it takes for `count`. */
export const secondsFor = (count) => (rate) => `${(count / rate).toFixed(1)} s`;

export const counted = (count) => count.toLocaleString('en');

export const percentile = (share, values) =>
  values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];

export const median = (values) => percentile(0.5, values);
