export * from './clock/month.js';
export * from './clock/time.js';
export * from './collections.js';
export * from './input/parse-input.js';
export * from './input/schemas.js';
export * from './leases/outcome.js';
export * from './money.js';
export * from './problem.js';
