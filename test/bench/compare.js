import { median, perSecond } from './figures.js';
import { FSYNC_MODES, RUNS } from './settings.js';

/** The median of some ratios, and their range. */
function ratios(values) {
  const [middle, least, most] = [median(values), Math.min(...values), Math.max(...values)].map(
    (value) => Number(value.toPrecision(value < 1 ? 2 : 3)),
  );
  return values.length > 1 ? `${middle} × (${least}–${most})` : `${middle} ×`;
}

/**
 * Reports a row of medians for each `fsync` mode. Each run measures the service's `rate` and the
 * `baselines`' rates, by name, so that a ratio is of figures taken side by side.
 */
export async function compare(rig, work, run, { show = perSecond, runs: count = RUNS } = {}) {
  for (const mode of FSYNC_MODES) {
    await rig.setFsync(mode);
    const runs = [];
    while (runs.length < count) runs.push(await run());
    const beside = Object.keys(runs[0].baselines).map((name) => {
      const times = ratios(runs.map(({ rate, baselines }) => rate / baselines[name]));
      return `${times} ${name} (${show(median(runs.map(({ baselines }) => baselines[name])))})`;
    });
    rig.report({
      work: `${work}, fsync ${mode}`,
      figure: show(median(runs.map(({ rate }) => rate))),
      beside: beside.join('; '),
      megabytes: Math.max(...runs.map(({ megabytes }) => megabytes)),
    });
  }
}
