/** In seconds. */
export async function timed(work) {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

export const perSecond = (rate) => `${Number(rate.toPrecision(3)).toLocaleString('en')}/s`;

export const ratio = (figure, baseline) => `${(figure / baseline).toPrecision(2)} ×`;
