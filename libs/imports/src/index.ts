export * from './reading/limits.js';
export * from './reading/read-options.js';
