// A curve or a grid of any kind, as the one thing that the C file is written from.
import type {
  Curve,
  Extrapolation,
  GridSurface,
  NdGrid,
  NdGridPiece,
  Report,
} from '@shapekeep/core';
import { refuse } from '@shapekeep/core/authoring';
import { show } from '@shapekeep/core/internal';

/** An axis with what lies beyond its ends. */
export interface TableAxis {
  readonly knots: Float64Array;
  readonly extrapolate: readonly [Extrapolation, Extrapolation];
  readonly period?: number;
}

/** A line or a plane that the result stays above (side 1) or below (side −1). */
export interface Bound {
  readonly side: number;
  readonly intercept: number;
  readonly slopes: readonly number[];
}

/** Wherever there are several axes, the last runs fastest. */
export interface Table {
  readonly kind: 'curve' | 'grid' | 'ndgrid';
  readonly report: Report;
  readonly axes: readonly TableAxis[];
  /** NaN where a node is missing. */
  readonly nodes: Float64Array;
  readonly pieces: Iterable<NdGridPiece>;
  /** In the order in which they hold a linear continuation: where two cross, the later wins. */
  readonly bounds: readonly Bound[];
  /** Whether a value stays within the corners of its cell, face or edge. */
  readonly between: boolean;
  /** The slopes with which a curve goes on beyond its ends. */
  readonly endSlopes?: readonly number[];
}

/** A stored number may be text, such as "-0". */
type StoredNumbers = Readonly<Record<string, number | string>>;
type Ends = Omit<TableAxis, 'knots'>;

interface Stored extends Pick<Ends, 'extrapolate'> {
  readonly periodic?: boolean;
  readonly bounds?: readonly StoredNumbers[];
  readonly floor?: StoredNumbers | number | string;
  readonly ceiling?: StoredNumbers | number | string;
  readonly axes?: readonly Ends[];
}

/** Whether a bound is one number everywhere. */
export function isLevel({ slopes }: Bound): boolean {
  return slopes.every((slope) => slope === 0);
}

function withPieces<T>(result: { pieces?(): T | undefined; report: Report }): T {
  return (
    result.pieces?.() ??
    refuse(
      'not-serializable',
      `Scheme ${show(result.report.scheme)} gives a function and no pieces, so it cannot be written as C. Sample the result, and build a curve or a grid through the samples with another scheme.`,
    )
  );
}

function* mapped<T, U>(items: Iterable<T>, change: (item: T) => U): Generator<U> {
  for (const item of items) yield change(item);
}

function curveTable(curve: Curve): Table {
  const pieces = withPieces(curve);
  const { extrapolate, periodic, bounds = [] } = curve.toJSON() as unknown as Stored;
  const { report, domain } = curve;
  const knots = curve.knots();
  return {
    kind: 'curve',
    report,
    axes: [{ knots, extrapolate, period: periodic ? domain[1] - domain[0] : undefined }],
    nodes: curve.evaluate(knots),
    pieces: mapped(pieces, ({ x0, x1, values, weights }) => ({
      from: [x0],
      to: [x1],
      sizes: [values.length],
      values,
      weights,
    })),
    bounds: bounds
      .map(({ side, intercept, slope }) => ({
        side: +side,
        intercept: +intercept,
        slopes: [+slope],
      }))
      .sort((a, b) => Math.abs(b.slopes[0]) - Math.abs(a.slopes[0])),
    between: report.shapes.includes('monotone'),
    // A lone point beside a gap has no slope, and is continued level.
    endSlopes: domain.map((end) => curve.at(end, 1) || 0),
  };
}

function gridBounds({ floor, ceiling }: Stored, report: Report, count: number): Bound[] {
  const zero = report.shapes.includes('positive') ? 0 : undefined;
  return [floor, ceiling, zero].flatMap((bound, k) => {
    if (bound === undefined) return [];
    const plane: StoredNumbers = typeof bound === 'object' ? bound : { intercept: bound };
    const slopes = Array.from({ length: count }, (_, a) => +([plane.slopeX, plane.slopeY][a] ?? 0));
    return { side: k === 1 ? -1 : 1, intercept: +plane.intercept, slopes };
  });
}

function byColumns(rows: readonly (readonly number[])[]): number[] {
  return rows[0].flatMap((_, i) => rows.map((row) => row[i]));
}

function gridTable(grid: GridSurface): Table {
  const pieces = withPieces(grid);
  const stored = grid.toJSON() as unknown as Stored;
  const { report } = grid;
  const { x, y } = grid.knots();
  const rows = grid.resample(x, y);
  return {
    kind: 'grid',
    report,
    axes: [x, y].map((knots, a) => ({
      knots,
      extrapolate: stored.extrapolate,
      ...stored.axes?.[a],
    })),
    nodes: rows.map((_, k) => rows[(k % y.length) * x.length + Math.floor(k / y.length)]),
    pieces: mapped(pieces, ({ x0, x1, y0, y1, values, weights }) => ({
      from: [x0, y0],
      to: [x1, y1],
      sizes: [values[0].length, values.length],
      values: byColumns(values),
      weights: byColumns(weights),
    })),
    bounds: gridBounds(stored, report, 2),
    between: report.shapes.includes('between') || report.shapes.includes('monotone'),
  };
}

function ndGridTable(grid: NdGrid): Table {
  const pieces = withPieces(grid);
  const stored = grid.toJSON() as unknown as Required<Stored>;
  const { report } = grid;
  const knots = grid.knots();
  return {
    kind: 'ndgrid',
    report,
    axes: stored.axes.map((ends, a) => ({ knots: knots[a], ...ends })),
    nodes: grid.resample(knots),
    pieces,
    bounds: gridBounds(stored, report, knots.length),
    between:
      report.shapes.includes('between') ||
      knots.every(({ length }, a) => report.directions[a] || length === 1),
  };
}

/** Reads a result through its public interface, so that a plugin's is read like any other. */
export function readTable(result: Curve | GridSurface | NdGrid): Table {
  const kind: unknown = result?.kind;
  if (kind === 'scattered') {
    refuse(
      'invalid-data',
      'A surface through scattered sites cannot be written as C. Resample it on a grid, and export the surface through that grid.',
    );
  }
  if (typeof result?.knots !== 'function' || !result.report) {
    refuse(
      'invalid-data',
      `toC got ${show(result)}. Give what interpolate, interpolateGrid, interpolateNd or restore returned.`,
    );
  }
  if (result.kind === 'grid') return gridTable(result);
  return result.kind === 'ndgrid' ? ndGridTable(result) : curveTable(result);
}
