import { edgeCount } from '../forms/coons/edge-curve.js';
import { CoonsForm } from '../forms/coons/form.js';
import { checkedNet, GridNetForm } from '../forms/grid-nets/form.js';
import { gridInUnits, ScaledForm } from '../forms/scaled-grid/form.js';
import type { AxisRule } from '../forms/tensor/axis-basis.js';
import { TensorForm } from '../forms/tensor/form.js';
import {
  damaged,
  type Fields,
  inRange,
  isSoundStep,
  isSteepOption,
  isSurfaceValue,
  storedAxis,
  storedChoice,
  storedExtrapolation,
  storedList,
  storedNumbers,
  storedObject,
  storedReport,
} from '../storage/stored-fields.js';
import { storedPlanes } from '../surface/stored-planes.js';
import type { GridSurface } from '../surface/types.js';
import type { GridForm } from './form.js';
import { PiecewiseGrid } from './grid-surface.js';
import { type Grid, isWholeCell, SLOPE_X, SLOPE_Y, TWIST, VALUE } from './problem.js';

type Range = (weight: number) => boolean;

// What the schemes of any release can make, with room for rounding. These ranges may widen, and
// never narrow. Beyond them the products of a patch's weights lose their digits.
const TENSOR_WEIGHTS: readonly [end: Range, inner: Range] = [
  inRange(1e-9, 1e9),
  inRange(1e-9, 1e31),
];
const EDGE_WEIGHTS: readonly [end: Range, inner: Range] = [inRange(1e-6, 1e6), inRange(9e-7, 1e60)];
const isLineTension = inRange(0, 1e31);

/** The weights of s³, ts², t²s and t³ for each of so many rational cubics. */
function readWeights(
  path: string,
  stored: unknown,
  count: number,
  [end, inner]: readonly [Range, Range],
): Float64Array {
  const weights = storedNumbers(path, stored, 4 * count);
  const fault = weights.findIndex(
    (weight, k) => !(k % 4 === 0 || k % 4 === 3 ? end : inner)(weight),
  );
  return fault < 0
    ? weights
    : damaged(`${path}[${fault}]`, weights[fault], 'which is out of range');
}

function readAxisRule(path: string, stored: unknown, knots: number): AxisRule {
  const fields = storedObject(path, stored);
  const type = storedChoice(`${path}.type`, fields.type, ['linear', 'cubic', 'ball', 'quartic']);
  if (type === 'linear' || type === 'cubic') return { type };
  const weights =
    type === 'quartic'
      ? storedNumbers(`${path}.weights`, fields.weights, knots, isLineTension)
      : readWeights(`${path}.weights`, fields.weights, knots - 1, TENSOR_WEIGHTS);
  return { type, weights };
}

/** A cell is one rational patch only if the slopes in y run over the denominators of the values. */
function readCrossRule(path: string, stored: unknown, alongX: AxisRule): AxisRule {
  const fields = storedObject(path, stored);
  const type = storedChoice(`${path}.type`, fields.type, ['blend']);
  if (alongX.type !== 'ball') damaged(`${path}.type`, type, 'but alongX is not "ball"');
  const weights = storedNumbers(`${path}.weights`, fields.weights, alongX.weights.length);
  const k = weights.findIndex((weight, n) => weight !== alongX.weights[n]);
  if (k >= 0) damaged(`${path}.weights[${k}]`, weights[k], `but alongX has ${alongX.weights[k]}`);
  return { type, weights };
}

/** Refuses a slope or a twist that overflows over a cell beside its node. */
function checkSteps({ x, y, nodes }: Grid): void {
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

/** `anySlope` is set if the surface may have been built with slopes that overflow. */
type StoredGrid = Grid & { readonly anySlope: boolean };
type FormReader = (path: string, fields: Fields, grid: StoredGrid) => GridForm;

function readForm(path: string, stored: unknown, grid: StoredGrid, types: string[]): GridForm {
  const fields = storedObject(path, stored);
  const type = storedChoice(`${path}.type`, fields.type, types);
  // The slopes of a scaled grid are in the units of the form inside it.
  if (type !== 'scaled' && !grid.anySlope) checkSteps(grid);
  return FORM_READERS[type](path, fields, grid);
}

const FORM_READERS: Record<string, FormReader> = {
  coons(path, fields, grid) {
    const weights = readWeights(`${path}.weights`, fields.weights, edgeCount(grid), EDGE_WEIGHTS);
    return new CoonsForm(grid, weights);
  },

  nets(path, fields, grid) {
    const columns = grid.x.length - 1;
    const count = columns * (grid.y.length - 1);
    const nets = storedList(`${path}.nets`, fields.nets, count).map((stored, cell) => {
      const place = `${path}.nets[${cell}]`;
      if (!isWholeCell(grid, cell % columns, Math.floor(cell / columns)))
        return stored === null ? undefined : damaged(place, stored, 'but its cell lacks a node');
      const [values, weights] = ['values', 'weights'].map((name) =>
        storedList(`${place}.${name}`, storedObject(place, stored)[name]).map((row, j) =>
          storedNumbers(`${place}.${name}[${j}]`, row),
        ),
      );
      return checkedNet({ values, weights }) ?? damaged(place, stored, 'which is no sound net');
    });
    return new GridNetForm(grid, nets);
  },

  scaled(path, fields, grid) {
    const valid = (unit: number): boolean =>
      unit > 0 && unit < Infinity && unit === 2 ** Math.round(Math.log2(unit));
    const [unitX, unitY] = storedNumbers(`${path}.units`, fields.units, 2, valid);
    const inner = { ...grid, ...gridInUnits(grid, [unitX, unitY]) };
    for (const knots of [inner.x, inner.y])
      storedAxis(`an axis in ${path}.units`, Array.from(knots));
    const form = readForm(`${path}.form`, fields.form, inner, ['coons', 'tensor']);
    return new ScaledForm(form, [unitX, unitY]);
  },

  tensor(path, fields, grid) {
    const alongX = readAxisRule(`${path}.alongX`, fields.alongX, grid.x.length);
    const alongY = readAxisRule(`${path}.alongY`, fields.alongY, grid.y.length);
    const cross =
      fields.cross == null ? alongX : readCrossRule(`${path}.cross`, fields.cross, alongX);
    return new TensorForm(grid, alongX, alongY, cross);
  },
};

/** A surface on a grid from its stored fields, each of which is checked. */
export function restoreGrid(fields: Fields): GridSurface {
  const [x, y] = [storedAxis('x', fields.x), storedAxis('y', fields.y)];
  const nodes = storedNumbers('nodes', fields.nodes, 4 * x.length * y.length, () => true);
  const fault = nodes.findIndex((number, k) =>
    k % 4 === VALUE ? !isSurfaceValue(number) : !Number.isFinite(number),
  );
  if (fault >= 0) damaged(`nodes[${fault}]`, nodes[fault]);
  const planes = storedPlanes(fields, (visit) => {
    for (let k = 0; k < nodes.length / 4; k++)
      visit(x[k % x.length], y[Math.floor(k / x.length)], nodes[4 * k]);
  });
  const [width, height] = [x, y].map((axis) => axis[axis.length - 1] - axis[0]);
  const anySlope = [planes.floor, planes.ceiling].some(
    (plane) => isSteepOption(plane?.slopeX, width) || isSteepOption(plane?.slopeY, height),
  );
  return new PiecewiseGrid({
    x,
    y,
    nodes,
    ...planes,
    form: readForm('form', fields.form, { x, y, nodes, anySlope }, Object.keys(FORM_READERS)),
    extrapolate: storedExtrapolation(fields),
    report: storedReport(fields.report),
  });
}
