import type { Scheme } from '@shapekeep/core';
import { listSchemes } from '@shapekeep/core/internal';
import * as all from './schemes/index.js';

export { accelerate } from './fast/accelerate.js';
export { quinticForm } from './forms/quintic/storage.js';
export * from './schemes/index.js';
export { cubicSplineForm } from './smoothing/form.js';
export type { SmoothOptions } from './smoothing/request.js';
export type { SmoothData } from './smoothing/rows.js';
export { type SmoothCurve, smooth } from './smoothing/smooth.js';
export { type BinData, type RebinOptions, rebin } from './totals/rebin.js';
export { type StackedCurve, type StackOptions, stack } from './totals/stack.js';
export type { StackData } from './totals/stack-data.js';

/** Every curve scheme: the default first, the baselines last. */
export const schemes: readonly Scheme<'curve'>[] = /* @__PURE__ */ listSchemes(all);
