import { Spine1797724800000 } from './1797724800000-spine.js';

/** Oldest first. A released migration is never edited: add another. */
export const MIGRATIONS = [Spine1797724800000];
