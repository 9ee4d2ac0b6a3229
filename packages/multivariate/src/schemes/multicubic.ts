import type { TypedScheme } from '@shapekeep/core';
import { slopeRuleOf } from '@shapekeep/core/authoring';
import { fourthOrderLines, limitTable } from '@shapekeep/rectangular/authoring';
import { hasCells, hermiteForm } from '../form.js';
import { type Axis, allSums, countNodes, stridesOf, takeLines } from '../layout.js';
import { padAxis, paddedLength } from '../seams.js';
import { type TableProblem, type TableRule, tableScheme } from '../table-scheme.js';
import { TABLE_SHAPES } from '../table-shapes.js';

/** A power of two near the length of an axis. Dividing by it rounds nothing. */
function unitOf({ knots }: Axis): number {
  return 2 ** Math.min(Math.floor(Math.log2(knots[knots.length - 1] - knots[0])), 1023);
}

/**
 * The orders in which the limiter expands its axes, which it lists last first. Two take the mean of
 * both, as `bicubic` does; more take the order given.
 */
function ordersOf(count: number): number[][] {
  const given = Array.from({ length: count }, (_, k) => count - 1 - k);
  return count === 2 ? [[0, 1], given] : [given];
}

function fit(problem: TableProblem): ReturnType<TableRule['fit']> {
  const { low, high, estimator } = problem;
  const axes = problem.axes
    .map((axis, k) => ({ ...axis, direction: problem.directions[k], level: problem.levels[k] }))
    .filter(hasCells);
  if (axes.length === 0) return { form: hermiteForm([], [], problem.values), changed: 0 };
  const units = axes.map(unitOf);
  const padded = axes.map((axis, k) => padAxis(axis, units[k]));
  const strides = stridesOf(padded.map(({ knots }) => knots.length));
  const wraps = axes.some(({ period }) => period !== undefined);
  const values = wraps
    ? takeLines(
        problem.values,
        axes.map(({ stride }) => stride),
        padded.map(({ sources }) => sources),
      )
    : problem.values;

  const width = 1 << axes.length;
  const nodes = new Float64Array(values.length * width);
  const changed = new Uint8Array(values.length);
  for (let n = 0; n < values.length; n++) nodes[n * width] = values[n];
  const table = {
    axes: axes
      .map(({ direction, level }, k) => ({
        knots: padded[k].knots,
        stride: strides[k],
        direction,
        level,
      }))
      .reverse(),
    values,
    low,
    high,
    between: problem.shapes.includes('between'),
    slopeRule: estimator ? slopeRuleOf(estimator) : fourthOrderLines,
  };
  limitTable(table, ordersOf(axes.length), { nodes, changed });

  const count = (marks: Uint8Array): number => {
    let sum = 0;
    for (let n = 0; n < marks.length; n++) sum += marks[n];
    return sum;
  };
  if (!wraps) return { form: hermiteForm(axes, units, nodes), changed: count(changed) };
  const kept = allSums(padded.map(({ kept }, k) => kept.map((i) => i * strides[k])));
  const cropped = new Float64Array(kept.length * width);
  for (let n = 0; n < cropped.length; n++)
    cropped[n] = nodes[kept[n >> axes.length] * width + (n % width)];
  // A seam line is kept twice, and counted once.
  const counted = new Uint8Array(changed.length);
  for (const node of kept) counted[node] = changed[node];
  return { form: hermiteForm(axes, units, cropped), changed: count(counted) };
}

/**
 * The default for tables: a C¹ tensor cubic, whose slopes are limited one axis at a time just where its
 * control values would leave their cell's range or the bounds, or fall out of order.
 */
export const multicubic: TypedScheme<'ndgrid'> = /* @__PURE__ */ tableScheme({
  id: 'multicubic',
  kind: 'ndgrid',
  title: 'Tensor cubic with local slope limiting',
  role: 'default',
  shapes: TABLE_SHAPES,
  room: (axes) => countNodes(axes.filter(hasCells).map((axis) => 2 * paddedLength(axis))),
  fit,
});
