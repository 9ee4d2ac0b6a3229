import type { NdGrid } from '@shapekeep/core';
import type { Point } from '../../certify/types.js';
import { boxValues, moveAll, type Rig } from '../../conformance/rig.js';
import { firstFault, sizeOf } from '../../conformance/suite.js';
import { type Field, gradientFault, type Probe } from '../../conformance/surface-checks.js';
import { crossings, endsFault, faceFault, innerMarks, probesAt } from '../lattice-rig.js';
import { boxesOf } from './subject.js';
import { smallestTables, type TableData, tableTrials } from './trials.js';

/** Two places in each interval of the first axis, and one in those of the others. */
const marksOf = ({ axes }: TableData): ReturnType<typeof innerMarks>[] =>
  axes.map((knots, k) => innerMarks(knots, k ? [k % 2 ? 15 / 32 : 7 / 8] : [1 / 64, 13 / 16]));
const innerAxes = (data: TableData): number[][] =>
  marksOf(data).map((marks) => marks.map(({ at }) => at));
const innerProbes = (data: TableData): Probe[] => probesAt(marksOf(data));

/** The crossings of some axes, with the last running fastest. */
const nodesOf = (axes: readonly number[][]): Point[] =>
  crossings([...axes].reverse()).map((point) => point.reverse());

const fieldOf = (f: NdGrid): Field => ({
  continuity: f.report.continuity,
  at: (point) => f.at(point),
  gradient: (point) => f.gradient(point),
  axisName: (axis) => `axis ${axis}`,
});

/** How `checkScheme` tries a scheme for tables. */
export const tableRig: Rig<'ndgrid', TableData> = {
  trials: tableTrials,
  smallest: smallestTables,
  given: ({ axes, values }) => ({ points: nodesOf(axes), values }),
  innerPoints: (data) => nodesOf(innerAxes(data)),
  move: (data, places, values) => ({
    axes: data.axes.map((knots) => moveAll(knots, places)),
    values: moveAll(data.values, values),
  }),
  at: (f, point) => f.at(point),

  methods(f, data) {
    const [axes, pieces] = [innerAxes(data), f.pieces()];
    const points = nodesOf(axes);
    const last = axes.length - 1;
    return {
      evaluate: f.evaluate(axes.map((_, axis) => points.map((point) => point[axis]))),
      resample: f.resample(axes),
      pieces: pieces && boxValues(boxesOf(pieces), points),
      slice: nodesOf(axes.slice(0, last)).flatMap((fixed) =>
        Array.from(f.slice([...fixed, null]).evaluate(axes[last])),
      ),
    };
  },

  continuity: (f, { axes, values }, asked) =>
    faceFault(fieldOf(f), axes, asked.axes, sizeOf(values)),
  derivatives: (f, data) =>
    firstFault(innerProbes(data), (probe) => gradientFault(fieldOf(f), probe, sizeOf(data.values))),
  consistency: (f, { axes, values }, _, asked) =>
    endsFault(fieldOf(f), axes, asked.axes, sizeOf(values)),
};
