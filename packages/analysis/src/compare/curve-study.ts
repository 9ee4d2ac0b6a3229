import type { Curve, CurveData, CurveOptions, Scheme } from '@shapekeep/core';
import { isList, shapesOf } from '@shapekeep/core/internal';
import { bendingEnergy } from './bending-energy.js';
import { knotFault } from './knot-faults.js';
import { type Knot, readKnots } from './knots.js';
import type { Study } from './study.js';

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
  const parameters = { ...options.parameters };
  for (const [name, value] of Object.entries(parameters)) {
    const spec = scheme.parameters[name];
    if (spec.choices || !isList(value)) continue;
    const indices = spec.per === 'knot' ? points.map(({ row }) => row) : kept.slice(0, -1);
    parameters[name] = indices.map((i) => (value as ArrayLike<number>)[i]);
  }
  const column = (name: 'x' | 'y' | 'slope'): number[] => points.map((point) => point[name]);
  return scheme.build(
    { x: column('x'), y: column('y'), slopes: withSlopes ? column('slope') : undefined },
    { ...options, parameters, missing: 'split', maxGap: undefined },
  );
}

/** What judging a curve scheme needs to know of its data. */
export function studyCurve(data: CurveData, options: CurveOptions): Study<'curve'> {
  const knots = readKnots(data, options);
  const all = knots.map((_, i) => i);
  const starts = all.filter((i) => knots[i].joined);
  // Leaving out the end of a run would measure extrapolation.
  const inner = starts.filter((i) => knots[i - 1]?.joined);
  const place = (i: number, t: number): number => knots[i].x + t * (knots[i + 1].x - knots[i].x);
  return {
    data,
    candidates: shapesOf('curve'),
    // On a curve 'between' says no more than 'monotone'.
    has: (shape) => shape !== 'between' && !knotFault(knots, shape, options),
    fault: (shape) => knotFault(knots, shape, options),

    holdOut(scheme, given, fold, folds) {
      const hidden = new Set(inner.filter((_, k) => k % folds === fold));
      if (hidden.size === 0) return [];
      const kept = all.filter((i) => !hidden.has(i));
      const curve = buildOn(scheme, knots, kept, data.slopes !== undefined, given);
      return Array.from(hidden, (i) => curve.at(knots[i].x) - knots[i].y);
    },

    distance(curve, truth) {
      const parts = 2 * Math.max(4, Math.ceil(2048 / starts.length));
      let largest = 0;
      for (const i of starts) {
        for (let k = 0; k < parts; k++) {
          const x = place(i, k / parts);
          largest = Math.max(largest, Math.abs(curve.at(x) - truth(x)));
        }
      }
      return largest;
    },

    roughness: (curve) => bendingEnergy(curve, knots),

    workload(count) {
      const [first, last] = [knots[0].x, knots[knots.length - 1].x];
      const xs = Float64Array.from(
        { length: count },
        (_, k) => first + (last - first) * (k / count),
      );
      return (curve) => curve.evaluate(xs);
    },
  };
}
