import { chordsOf, dataBends } from '@shapekeep/analysis/internal';
import { type Curve, type CurveOptions, type Shape, shapeTraits } from '@shapekeep/core';
import { ROUNDING } from './bounds.js';

/** The limits that the shape `'slope-bounded'` stands for. */
export type SlopeLimits = Pick<CurveOptions, 'minSlope' | 'maxSlope'>;

/** Even samples of one interval of a curve. */
export interface Samples {
  readonly interval: number;
  readonly xs: Float64Array;
  readonly ys: Float64Array;
}

/** Whether the step that ends at sample `k` goes against a shape. */
type StepTest = (samples: Samples, k: number) => boolean;

function noiseAt({ ys }: Samples, k: number): number {
  return ROUNDING * Math.max(Math.abs(ys[k]), Math.abs(ys[k - 1]));
}

/** The sign of the step that ends at sample `k`, less a slope; 0 within rounding. */
function riseAt(samples: Samples, k: number, slope: number = 0): number {
  const { xs, ys } = samples;
  const rise = ys[k] - ys[k - 1] - slope * (xs[k] - xs[k - 1]);
  return Math.abs(rise) > noiseAt(samples, k) ? Math.sign(rise) : 0;
}

/** The sign of the bend at the start of that step; 0 within rounding. */
function bendAt(samples: Samples, k: number): number {
  const { ys } = samples;
  const last = Math.max(k, 2);
  const bend = ys[last] - ys[last - 1] - (ys[last - 1] - ys[last - 2]);
  return Math.abs(bend) > noiseAt(samples, k) ? Math.sign(bend) : 0;
}

/** An interval must rise, fall or stay level as its two ends do. */
function againstDataSteps(curve: Curve): StepTest {
  const x = curve.knots();
  let wanted = 0;
  return (samples, k) => {
    const { interval } = samples;
    if (k === 1) wanted = Math.sign(curve.at(x[interval + 1]) - curve.at(x[interval]));
    const rise = riseAt(samples, k);
    return rise !== 0 && rise !== wanted;
  };
}

/**
 * An interval must bend as the data do at its ends. Where those differ it may turn once, so a bend
 * is astray if it comes back to that of the start after that of the end.
 */
function againstDataBends(curve: Curve): StepTest {
  const x = curve.knots();
  const chords = chordsOf(curve);
  const bends = new Map(dataBends(curve, chords).ends.map((ends, i) => [chords[i].x0, ends]));
  let turned = false;
  return (samples, k) => {
    const [start, end] = bends.get(x[samples.interval]) ?? [0, 0];
    const bend = bendAt(samples, k);
    turned = (k > 1 && turned) || bend === end;
    if (bend === 0) return false;
    return start * end < 0 ? turned && bend === start : bend !== (start || end);
  };
}

/** The test for a shape that limits slopes or bends. It must see each interval's steps in order. */
export function stepTest(curve: Curve, shape: Shape, limits: SlopeLimits): StepTest {
  const { order, sign } = shapeTraits[shape];
  if (sign !== 0) return (samples, k) => (order === 1 ? riseAt : bendAt)(samples, k) === -sign;
  if (shape === 'slope-bounded') {
    const { minSlope = -Infinity, maxSlope = Infinity } = limits;
    return (samples, k) => riseAt(samples, k, minSlope) < 0 || riseAt(samples, k, maxSlope) > 0;
  }
  return order === 2 ? againstDataBends(curve) : againstDataSteps(curve);
}
