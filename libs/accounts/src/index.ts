export * from './contact-terms.js';
