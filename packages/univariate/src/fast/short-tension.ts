import type { Curve, CurveData } from '@shapekeep/core';
import { shortCurve, slabArray } from '@shapekeep/core/internal';
import { fourthOrderSlopes } from '@shapekeep/derivatives/authoring';
import { tension } from '../schemes/tension.js';
import { fitMonotone } from './monotone-kernel.js';

function fit(x: Float64Array, y: Float64Array): ReturnType<typeof fitMonotone> {
  return fitMonotone(x, y, fourthOrderSlopes(x, y, slabArray(x.length)), slabArray(x.length - 1));
}

/** `tension.build(data)` by a shorter way, where there is one: programs build short curves by the million. */
export function shortTension(data: CurveData): Curve | undefined {
  return shortCurve(data, tension.id, { tension: 0 }, fit);
}
