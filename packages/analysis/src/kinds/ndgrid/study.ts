import type { NdGridData, NdGridOptions } from '@shapekeep/core';
import { copyNumbers } from '@shapekeep/core/internal';
import { indicesOf, poseTable, takeLines } from '@shapekeep/multivariate/internal';
import {
  anyScheme,
  type DataFault,
  dataOptions,
  faultOf,
  type Study,
} from '../../compare/study.js';
import { hiddenMisses, keptLines, spreadColumns, subdivide } from '../lattice-study.js';
import { tableEnergy } from './energy.js';

/** About how many samples a table of few cells gets. */
const SAMPLES = 65536;

/** The places along each axis at which results are compared. At midpoints alone, unlike schemes can agree. */
function samplePlaces(knots: readonly Float64Array[]): Float64Array[] {
  const along = SAMPLES ** (1 / Math.max(knots.length, 2));
  return knots.map((each) => subdivide(each, Math.max(3, Math.ceil(along / (each.length - 1)))));
}

/** What judging a scheme for tables needs to know of its data. */
export function studyTable(data: NdGridData, options: NdGridOptions): Study<'ndgrid'> {
  const read = (request: NdGridOptions): ReturnType<typeof poseTable> =>
    poseTable(anyScheme('ndgrid'), data, { ...dataOptions(options), ...request });
  const bridged = read({ shape: 'auto' });
  // A bridged node is no datum, so nothing is measured against it.
  const { axes, values } = read({ missing: 'split', maxGap: undefined }).table;
  const knots = axes.map((axis) => axis.knots);
  const wraps = axes.map(({ period }) => period !== undefined);
  const strides = axes.map(({ stride }) => stride);
  const given = data.axes.map((list, axis) => copyNumbers(`axes[${axis}]`, list, true));
  const locate = (index: number): Pick<DataFault, 'x' | 'point' | 'value'> => {
    const sizes = given.map(({ length }) => length);
    const point = indicesOf(sizes, index).map((i, axis) => given[axis][i]);
    const node = point.reduce((sum, x, axis) => sum + strides[axis] * knots[axis].indexOf(x), 0);
    return { x: point[0], point, value: bridged.table.values[node] };
  };
  const { min, max } = options;
  return {
    axes: axes.length,
    has: (shape) => bridged.demands.shapes.includes(shape),
    directionFault: (asked) => faultOf(() => read({ axes: asked }), locate),
    fault: (shape) =>
      faultOf(() => read(shape === 'bounded' ? { shape, min, max } : { shape }), locate),

    holdOut(scheme, asked, fold, folds) {
      const kept = keptLines(knots, fold, folds);
      const part = (): NdGridData => ({
        axes: kept.map((lines, axis) => lines.map((i) => knots[axis][i])),
        values: takeLines(values, strides, kept),
      });
      return hiddenMisses(
        kept.map((lines, k) => ({ size: knots[k].length, kept: lines, wraps: wraps[k] })).reverse(),
        () => scheme.build(part(), asked).resample(knots),
        (node) => values[node],
        values.includes(NaN),
      );
    },

    *samples() {
      const [first, ...rest] = samplePlaces(knots);
      const sizes = rest.map(({ length }) => length);
      for (const at of first) {
        yield {
          point: (k) => [at, ...indicesOf(sizes, k).map((i, axis) => rest[axis][i])],
          values: (f) => f.resample([[at], ...rest]),
          mayMiss: true,
        };
      }
    },

    roughness: (result) => tableEnergy(result, knots, wraps),

    workload(length) {
      const columns = spreadColumns(knots, length);
      return (result) => result.evaluate(columns);
    },
  };
}
