import type { ReadForm } from '../storage/define-form.js';
import {
  damaged,
  type Fields,
  isSoundStep,
  isSteepOption,
  isSurfaceValue,
  storedAxis,
  storedExtrapolation,
  storedNumbers,
  storedReport,
} from '../storage/stored-fields.js';
import { StoredForm } from '../storage/stored-form.js';
import { storedPlanes } from '../surface/stored-planes.js';
import type { GridSurface } from '../surface/types.js';
import { storedAxes } from './axis-options.js';
import { PiecewiseGrid } from './grid-surface.js';
import { slopeAlong } from './grid-view.js';
import { eachPair } from './periods.js';
import { type Grid, SLOPE_X, SLOPE_Y, TWIST, VALUE } from './problem.js';

/** The checked data of a stored grid. */
export interface StoredGrid extends Grid {
  /** Set if a bound was so steep that the surface may have been built with slopes that overflow. */
  readonly anySlope?: boolean;
}

/** Refuses a slope or a twist that overflows over a cell beside its node. */
export function checkSteps({ x, y, nodes, anySlope }: StoredGrid): void {
  if (anySlope) return;
  const [widths, heights] = [x, y].map((axis) =>
    axis.map((at, i) => Math.max(at - (axis[i - 1] ?? at), (axis[i + 1] ?? at) - at)),
  );
  const check = (k: number, width: number, height: number): void => {
    if (!isSoundStep(nodes[k] * width * height))
      damaged(`nodes[${k}]`, nodes[k], 'which overflows over its cell');
  };
  for (let j = 0, k = 0; j < y.length; j++) {
    for (let i = 0; i < x.length; i++, k += 4) {
      check(k + SLOPE_X, widths[i], 1);
      check(k + SLOPE_Y, 1, heights[j]);
      check(k + TWIST, widths[i], heights[j]);
    }
  }
}

/** Stored nodes, `length` numbers in all. */
export function storedNodes(path: string, value: unknown, length: number): Float64Array {
  const nodes = storedNumbers(path, value, length, () => true);
  const fault = nodes.findIndex((number, k) =>
    k % 4 === VALUE ? !isSurfaceValue(number) : !Number.isFinite(number),
  );
  return fault < 0 ? nodes : damaged(`${path}[${fault}]`, nodes[fault]);
}

/** A surface on a grid from its stored fields, each of which is checked. */
export function restoreGrid(fields: Fields, readForm: ReadForm<'grid'>): GridSurface {
  const [x, y] = [storedAxis('x', fields.x), storedAxis('y', fields.y)];
  const nodes = storedNodes('nodes', fields.nodes, 4 * x.length * y.length);
  const planes = storedPlanes(fields, (visit) => {
    for (let k = 0; k < nodes.length / 4; k++)
      visit(x[k % x.length], y[Math.floor(k / x.length)], nodes[4 * k]);
  });
  const [width, height] = [x, y].map((axis) => axis[axis.length - 1] - axis[0]);
  const anySlope = [planes.floor, planes.ceiling].some(
    (plane) => isSteepOption(plane?.slopeX, width) || isSteepOption(plane?.slopeY, height),
  );
  const grid = { x, y, nodes, anySlope };
  const form = new StoredForm('form', fields.form);
  // The slopes of a scaled grid are in the units of the form inside it. A window checks its own.
  if (form.fields.type !== 'scaled' && form.fields.type !== 'window') checkSteps(grid);
  const axes = fields.axes === undefined ? undefined : storedAxes(fields, [x, y]);
  axes?.forEach(({ period }, axis) => {
    if (!period) return;
    const path = `axes[${axis}].period`;
    if ([planes.floor, planes.ceiling].some((plane) => plane && slopeAlong(plane, axis)))
      damaged(path, period, 'but a bound slopes along that axis');
    eachPair(grid, axis, (first, last) => {
      if (!Object.is(nodes[first], nodes[last]))
        damaged(path, period, `but nodes[${last}] does not repeat nodes[${first}]`);
    });
  });
  return new PiecewiseGrid({
    x,
    y,
    nodes,
    ...planes,
    form: readForm(form, grid),
    extrapolate: storedExtrapolation(fields),
    axes,
    report: storedReport(fields.report),
  });
}
