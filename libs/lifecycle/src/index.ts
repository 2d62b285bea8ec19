export * from './resource-terms.js';
