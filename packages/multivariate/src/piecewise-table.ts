import type {
  Coordinate,
  Curve,
  NdGrid,
  NdGridPiece,
  NdGridReport,
  Output,
  StoredInterpolant,
} from '@shapekeep/core';
import {
  checkOptions,
  forwardToOriginal,
  isList,
  lazyList,
  markOriginal,
  readCoordinate,
  readQueries,
  refuse,
  show,
  store,
  withOutput,
} from '@shapekeep/core/authoring';
import { evaluatePoints } from './evaluate.js';
import { hasCells, netReader, type TableForm } from './form.js';
import { countNodes, indicesOf } from './layout.js';
import { Lookup, type OpenAxis } from './lookup.js';
import { resampleTable } from './resample.js';
import { sliceTable } from './slice.js';
import { type Bounds, limitsOf } from './table-shapes.js';

/** All that makes a function on a table. */
export interface TableParts extends Bounds {
  readonly axes: readonly OpenAxis[];
  readonly form: TableForm;
  readonly report: NdGridReport;
}

type Point = ArrayLike<Coordinate>;
type Columns = readonly ArrayLike<Coordinate>[];

/** The most values that one call returns: 8 GiB of doubles. */
const MOST_RESULTS = 2 ** 30;

/** The function that every scheme for tables returns. */
export class PiecewiseTable implements NdGrid {
  readonly kind = 'ndgrid' as const;
  readonly domain: NdGrid['domain'];
  readonly report: NdGridReport;
  readonly #parts: TableParts;
  readonly #lookup: Lookup;

  static {
    forwardToOriginal(PiecewiseTable.prototype, (value) => #parts in value);
  }

  constructor(parts: TableParts) {
    markOriginal(this);
    const { axes, form, report } = parts;
    const [low, high] = limitsOf(parts, report.shapes);
    // A cell with a direction along every axis is between its corners too.
    const between =
      report.shapes.includes('between') ||
      axes.every((axis, k) => report.directions[k] || !hasCells(axis));
    this.domain = Object.freeze(
      axes.map(({ knots }) => Object.freeze([knots[0], knots[knots.length - 1]] as const)),
    );
    this.report = report;
    this.#parts = parts;
    this.#lookup = new Lookup(axes, form, { low, high, between });
  }

  at(point: Point): number {
    this.#moveTo(point);
    return this.#lookup.value(-1);
  }

  gradient(point: Point): number[] {
    const value = this.at(point);
    return this.domain.map((_, k) => this.#lookup.derivative(value, k));
  }

  hessian(point: Point): number[][] {
    const value = this.at(point);
    const lower = this.domain.map((_, j) =>
      Array.from({ length: j + 1 }, (_, k) => this.#lookup.derivative(value, j, k)),
    );
    return lower.map((row, j) => [...row, ...lower.slice(j + 1).map((later) => later[j])]);
  }

  evaluate(columns: Columns, options?: { out?: undefined }): Float64Array;
  evaluate<T extends Output>(columns: Columns, options: { out: T }): T;
  evaluate(given: Columns, options: { out?: Output } = {}): Output {
    const columns = this.#readLists('columns', given, options, true);
    const [{ length }] = columns;
    const other = columns.findIndex((column) => column.length !== length);
    if (other >= 0) {
      refuse(
        'length-mismatch',
        `columns[0] has ${length} values and columns[${other}] has ${columns[other].length}. Give each point in every column, or use resample for a table.`,
      );
    }
    return withOutput(options.out, length, (out) => evaluatePoints(this.#lookup, columns, out));
  }

  resample(axes: Columns, options?: { out?: undefined }): Float64Array;
  resample<T extends Output>(axes: Columns, options: { out: T }): T;
  resample(given: Columns, options: { out?: Output } = {}): Output {
    const places = this.#readLists('axes', given, options, false);
    const sizes = places.map(({ length }) => length);
    if (countNodes(sizes) > MOST_RESULTS)
      refuse(
        'too-large',
        `${sizes.join(' × ')} values are more than ${MOST_RESULTS}. Resample a part of the first axis at a time.`,
      );
    return withOutput(options.out, countNodes(sizes), (out) =>
      resampleTable(this.#lookup, places, out),
    );
  }

  slice(point: readonly (Coordinate | null | undefined)[]): Curve {
    this.#checkLength('point', point, 'a coordinate');
    const free = this.domain.map((_, k) => k).filter((k) => (point[k] ?? null) === null);
    if (free.length !== 1)
      refuse(
        'invalid-query',
        `The point leaves ${free.length} axes free. Give null for the one axis that the slice runs along.`,
      );
    this.#moveTo(Array.from(point, (x) => x ?? 0));
    return sliceTable(this.#lookup, free[0], this.report, this.#parts);
  }

  knots(): Float64Array[] {
    return this.#parts.axes.map(({ knots }) => knots.slice());
  }

  pieces(): Iterable<NdGridPiece> {
    return lazyList(() => this.#eachPiece());
  }

  toJSON(): StoredInterpolant<'ndgrid'> {
    const { axes, floor, ceiling, form } = this.#parts;
    return store('ndgrid', this.report, {
      knots: axes.map(({ knots }) => knots),
      axes: axes.map(({ extrapolate, period }) => ({ extrapolate, period })),
      floor,
      ceiling,
      values: form.nodes.filter((_, n) => n % form.width === 0),
      form: form.cubic
        ? {
            type: 'cubic',
            units: form.axes.map(({ unit }) => unit),
            derivatives: form.nodes.filter((_, n) => n % form.width > 0),
          }
        : { type: 'straight' },
    });
  }

  *#eachPiece(): Generator<NdGridPiece> {
    const { axes, form } = this.#parts;
    const netOf = netReader(form);
    const counts = axes.map(({ knots }) => Math.max(knots.length - 1, 1));
    for (let n = 0, total = countNodes(counts); n < total; n++) {
      const cell = indicesOf(counts, n);
      const values = netOf(cell.filter((_, k) => hasCells(axes[k])));
      if (values.includes(NaN)) continue;
      yield {
        from: axes.map(({ knots }, k) => knots[cell[k]]),
        to: axes.map(({ knots }, k) => knots[cell[k] + 1] ?? knots[0]),
        sizes: axes.map((axis) => (hasCells(axis) ? (form.cubic ? 4 : 2) : 1)),
        values,
      };
    }
  }

  #checkLength(name: string, list: unknown, item: string): void {
    const { length } = this.domain;
    if (isList(list) && list.length === length) return;
    refuse(
      'invalid-query',
      `${name} is ${show(list)}. Give an array of ${length}, with ${item} for each axis.`,
    );
  }

  #moveTo(point: Point): void {
    this.#checkLength('point', point, 'a coordinate');
    const place = this.#lookup.point;
    for (let k = 0; k < place.length; k++) {
      const x = point[k];
      place[k] = typeof x === 'number' ? x : readCoordinate(`point[${k}]`, x);
    }
  }

  #readLists(
    name: string,
    lists: Columns,
    options: { out?: Output },
    paired: boolean,
  ): Float64Array[] {
    checkOptions(options, ['out']);
    this.#checkLength(name, lists, 'an array of coordinates');
    return Array.from(lists, (list, k) => readQueries(`${name}[${k}]`, list, options.out, paired));
  }
}
