import type { Scheme } from '@shapekeep/core';
import { multicubic } from './schemes/multicubic.js';
import { multilinear } from './schemes/multilinear.js';

export { ndGridForms } from './storage.js';
export { multicubic, multilinear };

/** Every scheme for tables: the default first, the baseline last. */
export const schemes: readonly Scheme<'ndgrid'>[] = [multicubic, multilinear];
