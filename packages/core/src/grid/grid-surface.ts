import type { Curve } from '../curve/types.js';
import type { GridNet } from '../forms/grid-nets/form.js';
import { IntervalIndex } from '../numeric/interval-index.js';
import { edgeSlack, settle } from '../numeric/rounding.js';
import type {
  Coordinate,
  Extrapolation,
  Output,
  Report,
  StoredInterpolant,
} from '../scheme/common-types.js';
import { readCoordinate } from '../scheme/queries.js';
import { forwardToOriginal, lazyList, markOriginal } from '../scheme/results.js';
import { store } from '../storage/store.js';
import { refuseQuery, valueBeyond } from '../surface/beyond.js';
import { constantLimits, type PlaneBounds, planeAt, ZERO_PLANE } from '../surface/plane-bounds.js';
import { withSurfaceQueries } from '../surface/queries.js';
import type {
  GridPiece,
  GridResult,
  GridSurface,
  Hessian,
  Plane,
  SlicePlace,
} from '../surface/types.js';
import { type AxisEnds, wrapInto } from './axis-options.js';
import { functionPartials, netPartials, type Partials } from './cell-calculus.js';
import { settleOnFace } from './faces.js';
import type { GridBlock, GridForm, GridLimits } from './form.js';
import { blockOf, evaluateBlocks, type GridLookup, resampleRows } from './grid-batches.js';
import { rectangleIntegral } from './grid-integral.js';
import { directionsOf } from './grid-shapes.js';
import { sliceGrid } from './grid-slice.js';
import { type GridView, shareOf } from './grid-view.js';
import { type Grid, isWholeCell } from './problem.js';
import { tangentGradient } from './tangent-gradient.js';

/** All that makes a surface on a grid. */
export interface GridParts extends Grid, PlaneBounds {
  readonly form: GridForm;
  readonly extrapolate: readonly [Extrapolation, Extrapolation];
  /** Set if the option `axes` was given. It then stands in place of `extrapolate`. */
  readonly axes?: readonly AxisEnds[];
  readonly report: Report;
}

/** A query for derivatives: the nearest point of the grid, its cell, and how the surface goes on from there. */
interface Foot {
  readonly edge: [number, number];
  readonly cell: [number, number];
  readonly rules: readonly (Extrapolation | undefined)[];
  /** How far the query is from `edge` along each axis that is continued with a slope. */
  readonly offset: number[];
  /** The bound that the continued surface lies on, if any. */
  readonly holding: Plane | undefined;
}

type Places = ArrayLike<Coordinate>;
const within = (value: number, [low, high]: readonly [number, number]): number =>
  Math.min(Math.max(value, low), high);

/** The surface that every grid scheme returns: look-up, gaps and extrapolation over a form. */
export class PiecewiseGrid implements GridResult {
  readonly kind = 'grid' as const;
  readonly domain: GridSurface['domain'];
  readonly report: Report;
  readonly #parts: GridParts;
  readonly #limits: GridLimits;
  readonly #columns: IntervalIndex;
  readonly #rows: IntervalIndex;
  /** Room for one query, if the form takes it best as a block. */
  readonly #one?: GridBlock;
  readonly #ends: readonly AxisEnds[];
  /** The piece that was last differentiated, since a solver stays long in one cell. */
  #recent?: { i: number; j: number; net: GridNet | undefined };

  static {
    forwardToOriginal(PiecewiseGrid.prototype, (value) => #parts in value);
  }

  constructor(parts: GridParts) {
    markOriginal(this);
    const { x, y, report } = parts;
    const range = (axis: Float64Array): readonly [number, number] =>
      Object.freeze([axis[0], axis[axis.length - 1]] as const);
    const [low, high] = constantLimits(parts, report.shapes.includes('positive'));
    const [alongX, alongY] = directionsOf(report.shapes).map(Boolean);
    this.domain = Object.freeze({ x: range(x), y: range(y) });
    this.report = report;
    this.#parts = parts;
    this.#ends = parts.axes ?? [0, 1].map(() => ({ extrapolate: parts.extrapolate }));
    const between = report.shapes.includes('between') && !(alongX && alongY);
    this.#limits = { low, high, alongX, alongY, between };
    this.#columns = new IntervalIndex(x);
    this.#rows = new IntervalIndex(y);
    if (parts.form.fillsOne) this.#one = blockOf(new Float64Array(1), new Float64Array(1), 1);
  }

  at(atX: Coordinate, atY: Coordinate): number {
    const x = typeof atX === 'number' ? atX : readCoordinate('x', atX);
    const y = typeof atY === 'number' ? atY : readCoordinate('y', atY);
    const one = this.#one;
    const { x: across, y: down } = this.#parts;
    if (
      one &&
      x >= across[0] &&
      x <= across[across.length - 1] &&
      y >= down[0] &&
      y <= down[down.length - 1]
    ) {
      const limits = this.#limits;
      one.xs[0] = x;
      one.ys[0] = y;
      one.columns[0] = this.#columns.locate(x);
      one.rows[0] = this.#rows.locate(y);
      this.#parts.form.fill?.(one, limits);
      const value = one.values[0];
      if (value >= limits.low && value <= limits.high) return value;
    }
    return this.#query(x, y, -1);
  }

  gradient(atX: Coordinate, atY: Coordinate): [number, number] {
    const foot = this.#foot(atX, atY);
    if (!foot) return [NaN, NaN];
    const { edge, cell, rules, offset, holding } = foot;
    const [slopeX, slopeY] = holding
      ? [holding.slopeX, holding.slopeY]
      : tangentGradient(this.#parts, cell, edge, offset);
    return [rules[0] === 'clamp' ? 0 : slopeX, rules[1] === 'clamp' ? 0 : slopeY];
  }

  hessian(atX: Coordinate, atY: Coordinate): Hessian {
    const foot = this.#foot(atX, atY);
    if (!foot) return [NaN, NaN, NaN];
    const {
      cell: [i, j],
      rules,
      offset,
      holding,
    } = foot;
    if (holding || (rules[0] && rules[1])) return [0, 0, 0];
    const { x, y } = this.#parts;
    const [width, height] = [x[i + 1] - x[i], y[j + 1] - y[j]];
    const d = this.#partials(foot);
    // Beside an edge the surface is f + offset·f′, whose bend along that edge has a third derivative in it.
    const uu = rules[0] ? 0 : d(2, 0) + (offset[1] && (offset[1] / height) * d(2, 1));
    const vv = rules[1] ? 0 : d(0, 2) + (offset[0] && (offset[0] / width) * d(1, 2));
    const uv = rules.includes('clamp') ? 0 : d(1, 1);
    return [uu / width / width + 0, uv / width / height + 0, vv / height / height + 0];
  }

  evaluate(xs: Places, ys: Places, options?: { out?: undefined }): Float64Array;
  evaluate<T extends Output>(xs: Places, ys: Places, options: { out: T }): T;
  evaluate(queryX: Places, queryY: Places, options: { out?: Output } = {}): Output {
    return withSurfaceQueries(queryX, queryY, options, true, (givenX, givenY, out) => {
      const [xs, ys] = [this.#wrapAll(0, givenX), this.#wrapAll(1, givenY)];
      if (this.#parts.form.fill && out.length >= 32) evaluateBlocks(this.#lookup(), xs, ys, out);
      else for (let n = 0; n < out.length; n++) out[n] = this.#query(xs[n], ys[n], n);
    });
  }

  resample(xs: Places, ys: Places, options?: { out?: undefined }): Float64Array;
  resample<T extends Output>(xs: Places, ys: Places, options: { out: T }): T;
  resample(queryX: Places, queryY: Places, options: { out?: Output } = {}): Output {
    return withSurfaceQueries(queryX, queryY, options, false, (xs, ys, out) =>
      resampleRows(this.#lookup(), this.#wrapAll(0, xs), this.#wrapAll(1, ys), out),
    );
  }

  integral(...limits: (Coordinate | undefined)[]): number {
    if (limits.some((limit) => limit !== undefined)) {
      const ends = [...this.domain.x, ...this.domain.y].map((end, k) =>
        limits[k] === undefined ? end : readCoordinate(['x0', 'x1', 'y0', 'y1'][k], limits[k]),
      );
      return rectangleIntegral(this.#view(), ends);
    }
    const { x, y, form } = this.#parts;
    let total = 0;
    for (let j = 0; j < y.length - 1; j++) {
      let row = 0;
      for (let i = 0; i < x.length - 1; i++)
        if (isWholeCell(this.#parts, i, j)) row += form.mean(i, j) * (x[i + 1] - x[i]);
      total += row * (y[j + 1] - y[j]);
    }
    return total;
  }

  slice(place: SlicePlace): Curve {
    return sliceGrid(this.#view(), place);
  }

  knots(): { x: Float64Array; y: Float64Array } {
    return { x: this.#parts.x.slice(), y: this.#parts.y.slice() };
  }

  pieces(): Iterable<GridPiece> | undefined {
    return this.#parts.form.opaque ? undefined : lazyList(() => this.#eachPiece());
  }

  toJSON(): StoredInterpolant<'grid'> {
    const { x, y, nodes, floor, ceiling, extrapolate, axes, form } = this.#parts;
    return store('grid', this.report, {
      x,
      y,
      nodes,
      floor,
      ceiling,
      extrapolate,
      axes,
      form: form.store(),
    });
  }

  *#eachPiece(): Generator<GridPiece> {
    const { x, y, form } = this.#parts;
    for (let j = 0; j < y.length - 1; j++) {
      for (let i = 0; i < x.length - 1; i++) {
        const net = isWholeCell(this.#parts, i, j) && form.piece(i, j);
        if (net) yield { x0: x[i], x1: x[i + 1], y0: y[j], y1: y[j + 1], ...net };
      }
    }
  }

  #lookup(): GridLookup {
    return {
      form: this.#parts.form,
      domain: this.domain,
      limits: this.#limits,
      across: this.#columns,
      down: this.#rows,
      query: (x, y, position) => this.#query(x, y, position),
    };
  }

  #view(): GridView {
    return {
      ...this.#parts,
      positive: this.report.shapes.includes('positive'),
      ends: this.#ends,
      at: (x, y) => this.#query(x, y, -1),
      gradient: (x, y) => this.gradient(x, y),
      rule: (axis, at) => this.#rule(axis, at),
    };
  }

  /** `undefined` where there are no derivatives. */
  #foot(atX: Coordinate, atY: Coordinate): Foot | undefined {
    const x = this.#wrap(0, readCoordinate('x', atX));
    const y = this.#wrap(1, readCoordinate('y', atY));
    const value = this.#query(x, y, -1);
    if (Number.isNaN(value)) return undefined;
    const edge = this.#besideWholeCell(within(x, this.domain.x), within(y, this.domain.y));
    const cell = this.#cell(edge[0], edge[1]);
    if (!isWholeCell(this.#parts, cell[0], cell[1])) return undefined;
    const rules = this.#rules(x, y);
    const place = [x, y].map((at, axis) => (rules[axis] === 'linear' ? at : edge[axis]));
    const offset = place.map((at, axis) => at - edge[axis]);
    const { floor, ceiling } = this.#parts;
    const zero = this.report.shapes.includes('positive') ? ZERO_PLANE : undefined;
    const holding = rules.includes('linear')
      ? [floor, ceiling, zero].find(
          (plane) => plane && planeAt(plane, place[0], place[1]) === value,
        )
      : undefined;
    return { edge, cell, rules, offset, holding };
  }

  #partials({ edge, cell: [i, j] }: Foot): Partials {
    const { x, y, form } = this.#parts;
    const [u, v] = [shareOf(x, i, edge[0]), shareOf(y, j, edge[1])];
    const value = (atX: number, atY: number): number => form.value(i, j, atX, atY, this.#limits);
    if (this.#recent?.i !== i || this.#recent.j !== j)
      this.#recent = { i, j, net: form.piece(i, j) };
    if (this.#recent.net) return netPartials(this.#recent.net, u, v, value(...edge));
    const inCell = (p: number, q: number): number =>
      value(x[i] + p * (x[i + 1] - x[i]), y[j] + q * (y[j + 1] - y[j]));
    return functionPartials(this.report.scheme, inCell, u, v);
  }

  /** A finite place on an axis with a period, moved into the domain. Any other stays. */
  #wrap(axis: number, at: number): number {
    const { period } = this.#ends[axis];
    if (period === undefined || !Number.isFinite(at)) return at;
    const knots = axis ? this.#parts.y : this.#parts.x;
    return wrapInto(at, knots[0], knots[knots.length - 1], period);
  }

  #wrapAll(axis: number, places: Float64Array): Float64Array {
    if (this.#ends[axis].period === undefined) return places;
    const wrapped = new Float64Array(places.length);
    for (let n = 0; n < places.length; n++) wrapped[n] = this.#wrap(axis, places[n]);
    return wrapped;
  }

  /** A point on a seam is at both ends of its axis. This is the one that has a whole cell, if either has. */
  #besideWholeCell(x: number, y: number): [number, number] {
    if (!this.#parts.axes) return [x, y];
    const [xs, ys] = [this.domain.x, this.domain.y].map((range, axis) => {
      const at = axis ? y : x;
      return this.#ends[axis].period && range.includes(at) ? range : [at];
    });
    for (const q of ys)
      for (const p of xs) if (isWholeCell(this.#parts, ...this.#cell(p, q))) return [p, q];
    return [x, y];
  }

  /** The sum of the sizes of a cell's corners; NaN if one is missing. */
  #size(i: number, j: number): number {
    const { nodes, x } = this.#parts;
    const [below, above] = [4 * (j * x.length + i), 4 * ((j + 1) * x.length + i)];
    return (
      Math.abs(nodes[below]) +
      Math.abs(nodes[below + 4]) +
      Math.abs(nodes[above]) +
      Math.abs(nodes[above + 4])
    );
  }

  /** The cell of a point. On a grid line, one with no missing corner is preferred. */
  #cell(atX: number, atY: number): [number, number] {
    const { x, y } = this.#parts;
    const [i, j] = [this.#columns.locate(atX), this.#rows.locate(atY)];
    for (const row of j > 0 && atY === y[j] ? [j, j - 1] : [j]) {
      for (const column of i > 0 && atX === x[i] ? [i, i - 1] : [i]) {
        if (isWholeCell(this.#parts, column, row)) return [column, row];
      }
    }
    return [i, j];
  }

  /** `position` is the query's place in a batch, or −1. */
  #query(atX: number, atY: number, position: number): number {
    const { x, y, nodes, form } = this.#parts;
    if (!(atX >= x[0] && atX <= x[x.length - 1] && atY >= y[0] && atY <= y[y.length - 1])) {
      return this.#outside(atX, atY, position);
    }
    const limits = this.#limits;
    let i = this.#columns.locate(atX);
    let j = this.#rows.locate(atY);
    let value = form.value(i, j, atX, atY, limits);
    if (value >= limits.low && value <= limits.high && !limits.between) return value;
    if (Number.isNaN(value)) {
      const [column, row] = [i + +(atX === x[i + 1]), j + +(atY === y[j + 1])];
      if (atX === x[column] && atY === y[row]) return nodes[4 * (row * x.length + column)];
      const [p, q] = this.#besideWholeCell(atX, atY);
      if (p !== atX || q !== atY) return this.#query(p, q, position);
      [i, j] = this.#cell(atX, atY);
      value = form.value(i, j, atX, atY, limits);
    }
    const size = this.#size(i, j);
    if (limits.between) value = settleOnFace(this.#parts, i, j, atX, atY, value, size);
    return value >= limits.low && value <= limits.high
      ? value
      : settle(value, limits.low, limits.high, size);
  }

  /** The rule of the side of an axis that a wrapped place is beyond; none if it is inside. */
  #rule(axis: number, at: number): Extrapolation | undefined {
    const range = axis ? this.domain.y : this.domain.x;
    if (Math.abs(at - within(at, range)) <= edgeSlack(...range)) return undefined;
    const { extrapolate, period } = this.#ends[axis];
    const rule = extrapolate[+(at > range[1])];
    return period && rule !== 'nan' ? 'error' : rule;
  }

  #rules(x: number, y: number): (Extrapolation | undefined)[] {
    return [this.#rule(0, x), this.#rule(1, y)];
  }

  #outside(x: number, y: number, position: number): number {
    const p = this.#wrap(0, x);
    const q = this.#wrap(1, y);
    if (!Object.is(p, x) || !Object.is(q, y)) return this.#query(p, q, position);
    const rules = this.#rules(x, y);
    const unusable =
      Number.isNaN(x) || Number.isNaN(y) || (rules.includes('linear') && !Number.isFinite(x + y));
    if (rules.includes('error') || (unusable && !rules.includes('nan'))) {
      const { x: across, y: down } = this.domain;
      refuseQuery(
        x,
        y,
        position,
        `the grid, which has x from ${across.join(' to ')} and y from ${down.join(' to ')}`,
      );
    }
    return rules.includes('nan') ? NaN : this.#continued(x, y, rules);
  }

  #continued(atX: number, atY: number, rules: readonly (Extrapolation | undefined)[]): number {
    const [x, y] = [within(atX, this.domain.x), within(atY, this.domain.y)];
    const edge = { x, y, value: this.#query(x, y, -1), gradient: () => this.gradient(x, y) };
    const holds = { ...this.#parts, positive: this.report.shapes.includes('positive') };
    const rule = rules.includes('linear') ? 'linear' : 'clamp';
    return valueBeyond(
      rule,
      edge,
      rules[0] === 'linear' ? atX : x,
      rules[1] === 'linear' ? atY : y,
      holds,
    );
  }
}
