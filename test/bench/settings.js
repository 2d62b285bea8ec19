// What the environment may change, to tune with fewer and smaller runs.

function refuse(message) {
  console.error(message);
  process.exit(1);
}

function multipleOf(step, name, usual) {
  const value = Number(process.env[name] ?? usual);
  if (value > 0 && value % step === 0) return value;
  refuse(`${name} must be a whole number from ${step}${step > 1 ? `, in steps of ${step}` : ''}`);
}

export const RUNS = multipleOf(1, 'RUNS', 3);

/** The resources or transfers of a comparison. */
export const SIZE = multipleOf(1000, 'SIZE', 100_000);

export const FSYNC_MODES = ['on', 'off'].filter((mode) => mode === (process.env.FSYNC ?? mode));
if (FSYNC_MODES.length === 0) refuse('FSYNC must be "on" or "off"; leave it out for both');
