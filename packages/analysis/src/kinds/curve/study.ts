import {
  type Curve,
  type CurveData,
  type CurveOptions,
  type Scheme,
  type Shape,
  shapeTraits,
} from '@shapekeep/core';
import { readSlopeBounds, slopeRuleOf } from '@shapekeep/core/authoring';
import {
  curveFlaw,
  enableBatchLoops,
  readLineBounds,
  readPoints,
  readRequest,
} from '@shapekeep/core/internal';
import {
  anyScheme,
  type DataFault,
  dataOptions,
  faultOf,
  type Study,
  thinParameters,
} from '../../compare/study.js';
import { bendingEnergy } from './bending-energy.js';
import { type Knot, offHull } from './knots.js';

/** The curve through some of the knots, given by index, with their gaps and their own parameters. */
function buildOn(
  scheme: Scheme<'curve'>,
  knots: readonly Knot[],
  kept: readonly number[],
  withSlopes: boolean,
  options: CurveOptions,
): Curve {
  const points = kept.flatMap((i): Knot | Knot[] => {
    const [knot, next] = [knots[i], knots[i + 1]];
    return knot.joined || !next ? knot : [knot, { ...knot, x: knot.x / 2 + next.x / 2, y: NaN }];
  });
  const thinned = thinParameters(scheme, options, ({ per }) =>
    per === 'knot' ? points.map(({ row }) => row) : kept.slice(0, -1),
  );
  const column = (name: 'x' | 'y' | 'slope'): number[] => points.map((point) => point[name]);
  return scheme.build(
    { x: column('x'), y: column('y'), slopes: withSlopes ? column('slope') : undefined },
    { ...thinned, missing: 'split', maxGap: undefined },
  );
}

/** What judging a curve scheme needs to know of its data. */
export function studyCurve(data: CurveData, options: CurveOptions): Study<'curve'> {
  const { settings, periodic } = readRequest(anyScheme('curve'), dataOptions(options));
  const points = readPoints(data, settings, periodic);
  // An estimator that cannot serve these data is a bad option, and no fault of any scheme.
  if (settings.estimator && !points.slopes) slopeRuleOf(settings.estimator)(points.x, points.y);
  const gaps = new Set([...points.gaps, points.x.length - 1]);
  const knots = Array.from(points.x, (x, i): Knot => {
    const [slope, row] = [points.slopes?.[i] ?? 0, points.rows?.[i] ?? i];
    return { x, y: points.y[i], slope, row, joined: !gaps.has(i) };
  });
  const fault = (shape: Shape): DataFault | undefined => {
    // A build names the first fault in a bend, and a comparison the worst.
    const { order, sign } = shapeTraits[shape];
    if (order === 2 && sign !== 0 && !periodic) return offHull(knots, shape);
    const bounds = shape === 'bounded' ? readLineBounds(options) : [];
    const slopeBounds = readSlopeBounds(options);
    return faultOf(curveFlaw(points, { bounds, slopeBounds, periodic }, shape, true), (row) => {
      const { x, y } = knots.find((knot) => knot.row === row) as Knot;
      return { x, value: y };
    });
  };
  const all = knots.map((_, i) => i);
  const starts = all.filter((i) => knots[i].joined);
  // Leaving out the end of a run would measure extrapolation.
  const inner = starts.filter((i) => knots[i - 1]?.joined);
  const place = (i: number, t: number): number => knots[i].x + t * (knots[i + 1].x - knots[i].x);
  return {
    has: (shape) => !fault(shape),
    fault,

    holdOut(scheme, given, fold, folds) {
      const hidden = new Set(inner.filter((_, k) => k % folds === fold));
      if (hidden.size === 0) return [];
      const kept = all.filter((i) => !hidden.has(i));
      const curve = buildOn(scheme, knots, kept, data.slopes !== undefined, given);
      return Array.from(hidden, (i) => curve.at(knots[i].x) - knots[i].y);
    },

    *samples() {
      const parts = 2 * Math.max(4, Math.ceil(2048 / starts.length));
      for (const i of starts) {
        const xs: number[] = [];
        for (let k = 0; k < parts; k++) xs.push(place(i, k / parts));
        yield {
          point: (k) => [xs[k]],
          values: (curve) => xs.map((x) => curve.at(x)),
          mayMiss: false,
        };
      }
    },

    roughness: (curve) => bendingEnergy(curve, knots),

    workload(count) {
      enableBatchLoops();
      const [first, last] = [knots[0].x, knots[knots.length - 1].x];
      const xs = Float64Array.from(
        { length: count },
        (_, k) => first + (last - first) * (k / count),
      );
      return (curve) => curve.evaluate(xs);
    },
  };
}
