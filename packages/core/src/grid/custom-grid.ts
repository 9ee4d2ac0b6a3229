import { GridFunctionForm } from '../forms/grid-function/form.js';
import { checkedNet, GridNetForm } from '../forms/grid-nets/form.js';
import { TensorForm } from '../forms/tensor/form.js';
import { copyNumbers } from '../numeric/arrays.js';
import type { Continuity } from '../scheme/common-types.js';
import {
  checkedFit,
  checkedFunction,
  checkGivesPieces,
  checkPieceCount,
  claimedContinuity,
  detached,
  type Fit,
  withOverrides,
} from '../scheme/custom-form.js';
import { refuse, show } from '../scheme/errors.js';
import { checkSlopes } from '../scheme/estimator-scheme.js';
import { cornerCheck } from '../scheme/missed-data.js';
import type { ParameterValues } from '../scheme/parameters.js';
import type { Scheme, SchemeInfo } from '../scheme/scheme.js';
import type { Shape } from '../scheme/shapes.js';
import type { Plane } from '../surface/types.js';
import type { GridForm } from './form.js';
import { gridScheme } from './grid-scheme.js';
import {
  type Grid,
  type GridProblem,
  isWholeCell,
  nodeField,
  SLOPE_X,
  SLOPE_Y,
  TWIST,
  VALUE,
} from './problem.js';

/** What a custom grid scheme is given. Arrays of nodes are flat rows: `z[j * x.length + i]`. */
export interface CustomGridProblem {
  /** Strictly ascending, as is `y`. */
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** NaN at a missing node. */
  readonly z: Float64Array;
  /** The caller's slopes, or their estimator's, or else three-point ones. */
  readonly dx: Float64Array;
  readonly dy: Float64Array;
  readonly dxy: Float64Array;
  readonly shapes: readonly Shape[];
  /** The bounds to keep, the 0 of `'positive'` included. */
  readonly floor?: Plane;
  readonly ceiling?: Plane;
  /** For x and for y: 1 to keep increasing, −1 decreasing, 0 neither. */
  readonly directions: readonly [number, number];
  readonly parameters: Readonly<ParameterValues>;
  readonly published: boolean;
}

/** A plugin's form for a grid. The methods that it leaves out follow from its pieces. */
export interface CustomGridForm
  extends Partial<Pick<GridForm, 'value' | 'gradient' | 'mean' | 'store'>> {
  /** The rows of control values of a cell that lacks no corner, and positive weights if it is rational. */
  piece(
    i: number,
    j: number,
  ): { values: readonly ArrayLike<number>[]; weights?: readonly ArrayLike<number>[] } | undefined;
}

/** A custom grid scheme. It gives exactly one of `slopes`, `pieces`, `fit` and `function`. */
export interface GridDefinition extends SchemeInfo<'grid'> {
  /** The continuity that it claims: by default C¹ with `slopes`, and C⁰ otherwise. */
  readonly continuity?: Continuity;
  /** The slopes at each node, and the twists unless they are 0. The surface is bicubic. */
  slopes?(problem: CustomGridProblem): {
    dx: ArrayLike<number>;
    dy: ArrayLike<number>;
    dxy?: ArrayLike<number>;
  };
  /** For each cell, row by row, its rows of control values, and positive weights if it is rational. */
  pieces?(problem: CustomGridProblem): readonly ReturnType<CustomGridForm['piece']>[];
  /** A form of its own or a built-in one, and what to report of it. Slopes that it changes in `nodes` are stored. */
  fit?(problem: GridProblem): Fit<CustomGridForm>;
  /** The surface as a function of x and y. */
  function?(problem: CustomGridProblem): (x: number, y: number) => number;
}

/** The slope of the parabola through each knot and its neighbours. */
function threePointSlopes(x: Float64Array, y: Float64Array): Float64Array {
  const chord = (i: number): number => (y[i + 1] - y[i]) / (x[i + 1] - x[i]);
  return x.map((at, knot) => {
    const i = Math.max(Math.min(knot - 1, x.length - 3), 0);
    const lean = (at - x[i] + (at - x[i + 1])) / (x[i + 2] - x[i]);
    return x.length < 3 ? chord(0) : chord(i) + lean * (chord(i + 1) - chord(i));
  });
}

/** The form of a plugin's pieces, which must meet the data. */
function netForm(id: string, grid: Grid, pieces: ArrayLike<unknown>): GridForm {
  const { x, y, nodes } = grid;
  const [columns, count] = [x.length - 1, (x.length - 1) * (y.length - 1)];
  checkPieceCount(id, pieces, count);
  const check = cornerCheck(id, nodeField(grid, VALUE));
  const nets = Array.from(pieces, (piece, cell) => {
    const [i, j] = [cell % columns, Math.floor(cell / columns)];
    if (!isWholeCell(grid, i, j)) return undefined;
    const rule =
      'It needs rows of finite values, at least 2 × 2, and a positive weight for each, with products that fit in a double.';
    const net =
      checkedNet(piece) ??
      refuse('invalid-scheme', `Piece ${cell} of scheme ${show(id)} is malformed. ${rule}`);
    for (const top of [0, 1]) {
      for (const right of [0, 1]) {
        const value = net.values.at(-top)?.at(-right) as number;
        const datum = nodes[4 * ((j + top) * x.length + i + right)];
        check(cell, () => `(${x[i + right]}, ${y[j + top]})`, value, datum);
      }
    }
    return net;
  });
  return new GridNetForm(grid, nets);
}

/** Checks a plugin's form against the data, and fills in the methods that it leaves out. */
export function adoptGridForm(id: string, grid: Grid, form: CustomGridForm): GridForm {
  checkGivesPieces(id, form, 'piece');
  const pieces = [];
  for (let j = 0; j < grid.y.length - 1; j++)
    for (let i = 0; i < grid.x.length - 1; i++)
      pieces.push(isWholeCell(grid, i, j) ? detached(form.piece(i, j)) : undefined);
  const whole = withOverrides(id, netForm(id, grid, pieces), form, {
    pieces: ['piece'],
    methods: ['value', 'gradient', 'mean'],
    kernels: ['fill', 'fillsOne', 'rowWriter'],
  });
  // The surface finds its gaps by NaN, and a plugin need not know of them.
  const { value, gradient } = whole;
  if (form.value)
    whole.value = (i, j, x, y, limits) =>
      isWholeCell(grid, i, j) ? value(i, j, x, y, limits) : NaN;
  if (form.gradient)
    whole.gradient = (i, j, x, y) => (isWholeCell(grid, i, j) ? gradient(i, j, x, y) : [NaN, NaN]);
  return whole;
}

/** Takes a plugin's slopes along x or y, or its twists, into the nodes. A missing node has none. */
function takeSlopes(id: string, { nodes }: Grid, field: number, list: unknown): void {
  const name = `${id}: ${['dx', 'dy', 'dxy'][field - SLOPE_X]}`;
  const known = copyNumbers(name, list, false, 'invalid-scheme').map((slope, node) =>
    Number.isNaN(nodes[4 * node] ?? 0) ? 0 : slope,
  );
  for (const [node, slope] of checkSlopes(id, known, nodes.length / 4).entries())
    nodes[4 * node + field] = slope;
}

function customFit(definition: GridDefinition, problem: GridProblem): Fit<GridForm> {
  if (!definition.fit) return { form: customForm(definition, problem) };
  const { id } = definition;
  const shown = detached(problem);
  const fit = definition.fit(shown);
  for (const field of [SLOPE_X, SLOPE_Y, TWIST])
    takeSlopes(id, problem, field, nodeField(shown, field));
  return checkedFit(id, fit, (form) => adoptGridForm(id, problem, form));
}

function customForm(definition: GridDefinition, problem: GridProblem): GridForm {
  const { id } = definition;
  const { nodes, x, y, ...demands } = problem;
  const [z, dx, dy, dxy] = [VALUE, SLOPE_X, SLOPE_Y, TWIST].map((field) =>
    nodeField(problem, field),
  );
  const shown = { ...demands, x: x.slice(), y: y.slice(), z, dx, dy, dxy };
  if (definition.slopes) {
    const result = definition.slopes(shown);
    takeSlopes(id, problem, SLOPE_X, result?.dx);
    takeSlopes(id, problem, SLOPE_Y, result?.dy);
    takeSlopes(id, problem, TWIST, result?.dxy ?? new Float64Array(z.length));
    return new TensorForm(problem, { type: 'cubic' }, { type: 'cubic' });
  }
  if (definition.pieces) return netForm(id, problem, definition.pieces(shown));
  const f = checkedFunction(id, definition.function?.(shown), 'x and y');
  return new GridFunctionForm(id, problem, f);
}

/** Makes a Scheme of a {@link GridDefinition}. */
export function customGridScheme(definition: GridDefinition): Scheme<'grid'> {
  const continuity = claimedContinuity(definition.continuity, definition.slopes);
  return gridScheme({
    ...definition,
    needsTrueAxes: true,
    slopeRule: () => threePointSlopes,
    fit: (problem) => ({ ...customFit(definition, problem), continuity }),
  });
}
