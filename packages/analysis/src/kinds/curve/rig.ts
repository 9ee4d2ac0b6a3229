import type { Curve } from '@shapekeep/core';
import { boxValues, moveAll, type Rig } from '../../conformance/rig.js';
import { differenceFault, firstFault, sizeOf } from '../../conformance/suite.js';
import { boxesOf } from './subject.js';
import { curveTrials, type Series, smallestSeries } from './trials.js';

const NAMES = ['value', 'slope', 'second derivative'];
const FRACTIONS = [1 / 64, 3 / 16, 15 / 32, 13 / 16, 63 / 64];

/** Places inside every interval, each with that interval's width. */
function innerPlaces({ x }: Series): { at: number; h: number }[] {
  return x.slice(1).flatMap((end, i) => {
    const h = end - x[i];
    return FRACTIONS.map((t) => ({ at: x[i] + t * h, h }));
  });
}

/** The limit of a derivative as x comes to a knot across `width`, which is negative from the left. */
function limit(curve: Curve, knot: number, width: number, order: number): number {
  const step = width * 2 ** -36;
  const near = curve.at(knot + step, order);
  // No third derivative is on offer, and under high tension it is large, so a difference stands in.
  return (
    near -
    (order < 2 ? step * curve.at(knot + step, order + 1) : curve.at(knot + 2 * step, 2) - near)
  );
}

function continuity(curve: Curve, { x, y }: Series): string | undefined {
  const claim = curve.report.continuity;
  const orders = [0, 1, 2].slice(0, Number(claim[1]) + 1);
  return firstFault(x, (knot, i) => {
    const widths = [x[i - 1] - knot, x[i + 1] - knot].filter(Number.isFinite);
    const narrowest = Math.min(...widths.map(Math.abs));
    return firstFault(orders, (order) => {
      const sides = widths.map((width) => limit(curve, knot, width, order));
      if (order === 0) sides.push(curve.at(knot));
      const tolerance =
        [1e-9, 1e-6, 1e-4][order] * (sizeOf(y) / narrowest ** order + sizeOf(sides));
      const other = sides.find((side) => !(Math.abs(side - sides[0]) <= tolerance));
      if (other === undefined) return undefined;
      return `The report says ${claim}, but the ${NAMES[order]} jumps from ${sides[0]} to ${other} at x = ${knot}.`;
    });
  });
}

function derivatives(curve: Curve, series: Series): string | undefined {
  return firstFault(innerPlaces(series), ({ at, h }) =>
    firstFault([1, 2], (order) =>
      differenceFault(
        `the ${NAMES[order]} at x = ${at}`,
        curve.at(at, order),
        (x) => curve.at(x, order - 1),
        [at, h / 1024],
        sizeOf(series.y) / h ** order,
      ),
    ),
  );
}

const innerPoints = (series: Series): number[][] => innerPlaces(series).map(({ at }) => [at]);

/** How `checkScheme` tries a curve scheme. */
export const curveRig: Rig<'curve', Series> = {
  trials: curveTrials,
  smallest: smallestSeries,
  given: ({ x, y }) => ({ points: x.map((at) => [at]), values: y }),
  innerPoints,
  move: ({ x, y }, places, values) => ({ x: moveAll(x, places), y: moveAll(y, values) }),
  at: (curve, [x]) => curve.at(x),
  methods(curve, series) {
    const [points, pieces] = [innerPoints(series), curve.pieces()];
    return {
      evaluate: curve.evaluate(points.flat()),
      pieces: pieces && boxValues(boxesOf(pieces), points),
    };
  },
  continuity,
  derivatives,
};
