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
import type { GridPiece, GridSurface } from '../surface/types.js';
import { settleOnFace } from './faces.js';
import type { GridBlock, GridForm, GridLimits } from './form.js';
import { blockOf, evaluateBlocks, type GridLookup, resampleRows } from './grid-batches.js';
import { directionsOf } from './grid-shapes.js';
import { type Grid, isWholeCell } from './problem.js';
import { tangentGradient } from './tangent-gradient.js';

/** All that makes a surface on a grid. */
export interface GridParts extends Grid, PlaneBounds {
  readonly form: GridForm;
  readonly extrapolate: readonly [Extrapolation, Extrapolation];
  readonly report: Report;
}

type Places = ArrayLike<Coordinate>;
const within = (value: number, [low, high]: readonly [number, number]): number =>
  Math.min(Math.max(value, low), high);

/** The surface that every grid scheme returns: look-up, gaps and extrapolation over a form. */
export class PiecewiseGrid implements GridSurface {
  readonly kind = 'grid' as const;
  readonly domain: GridSurface['domain'];
  readonly report: Report;
  readonly #parts: GridParts;
  readonly #limits: GridLimits;
  readonly #columns: IntervalIndex;
  readonly #rows: IntervalIndex;
  /** Room for one query, if the form takes it best as a block. */
  readonly #one?: GridBlock;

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
    const [x, y] = [readCoordinate('x', atX), readCoordinate('y', atY)];
    const value = this.#query(x, y, -1);
    if (Number.isNaN(value)) return [NaN, NaN];
    const edge = [within(x, this.domain.x), within(y, this.domain.y)];
    const cell = this.#cell(edge[0], edge[1]);
    if (!isWholeCell(this.#parts, cell[0], cell[1])) return [NaN, NaN];
    const rules = this.#rules(x, y);
    const place = [x, y].map((at, axis) => (rules[axis] === 'linear' ? at : edge[axis]));
    const offset = place.map((at, axis) => at - edge[axis]);
    const { floor, ceiling } = this.#parts;
    const zero = this.report.shapes.includes('positive') ? ZERO_PLANE : undefined;
    const holding =
      rules.includes('linear') &&
      [floor, ceiling, zero].find((plane) => plane && planeAt(plane, place[0], place[1]) === value);
    const [slopeX, slopeY] = holding
      ? [holding.slopeX, holding.slopeY]
      : tangentGradient(this.#parts, cell, edge, offset);
    return [rules[0] === 'clamp' ? 0 : slopeX, rules[1] === 'clamp' ? 0 : slopeY];
  }

  evaluate(xs: Places, ys: Places, options?: { out?: undefined }): Float64Array;
  evaluate<T extends Output>(xs: Places, ys: Places, options: { out: T }): T;
  evaluate(queryX: Places, queryY: Places, options: { out?: Output } = {}): Output {
    return withSurfaceQueries(queryX, queryY, options, true, (xs, ys, out) => {
      if (this.#parts.form.fill && out.length >= 32) evaluateBlocks(this.#lookup(), xs, ys, out);
      else for (let n = 0; n < out.length; n++) out[n] = this.#query(xs[n], ys[n], n);
    });
  }

  resample(xs: Places, ys: Places, options?: { out?: undefined }): Float64Array;
  resample<T extends Output>(xs: Places, ys: Places, options: { out: T }): T;
  resample(queryX: Places, queryY: Places, options: { out?: Output } = {}): Output {
    return withSurfaceQueries(queryX, queryY, options, false, (xs, ys, out) =>
      resampleRows(this.#lookup(), xs, ys, out),
    );
  }

  integral(): number {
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

  knots(): { x: Float64Array; y: Float64Array } {
    return { x: this.#parts.x.slice(), y: this.#parts.y.slice() };
  }

  pieces(): Iterable<GridPiece> | undefined {
    return this.#parts.form.opaque ? undefined : lazyList(() => this.#eachPiece());
  }

  toJSON(): StoredInterpolant<'grid'> {
    const { x, y, nodes, floor, ceiling, extrapolate, form } = this.#parts;
    return store('grid', this.report, {
      x,
      y,
      nodes,
      floor,
      ceiling,
      extrapolate,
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
      [i, j] = this.#cell(atX, atY);
      value = form.value(i, j, atX, atY, limits);
    }
    const size = this.#size(i, j);
    if (limits.between) value = settleOnFace(this.#parts, i, j, atX, atY, value, size);
    return value >= limits.low && value <= limits.high
      ? value
      : settle(value, limits.low, limits.high, size);
  }

  /** For each axis, the rule of the side that a point is beyond; none if it is inside. */
  #rules(x: number, y: number): (Extrapolation | undefined)[] {
    return [this.domain.x, this.domain.y].map((range, axis) => {
      const place = axis ? y : x;
      const inside = Math.abs(place - within(place, range)) <= edgeSlack(...range);
      return inside ? undefined : this.#parts.extrapolate[+(place > range[1])];
    });
  }

  #outside(x: number, y: number, position: number): number {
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
