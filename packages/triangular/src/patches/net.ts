import { readPoint } from '@shapekeep/bases/internal';
import { parameterAt } from '@shapekeep/core';
import { MAX_SITE_TENSION, refuse } from '@shapekeep/core/authoring';
import { checkKeys, readChoice, readParameters, show } from '@shapekeep/core/internal';

/** The name of a control point: its three digits are its shares of the corners t, s and w. */
export type TriangleLabel =
  '300' | '210' | '201' | '030' | '021' | '120' | '003' | '102' | '012' | '111';

/** An edge, named for the coordinate that is 0 on it. */
export type TriangleEdge = 't' | 's' | 'w';

/** Three for each corner in turn: itself, its neighbour toward the next corner, and toward the one before. */
export const LABELS: readonly TriangleLabel[] = [
  '300',
  '210',
  '201',
  '030',
  '021',
  '120',
  '003',
  '102',
  '012',
  '111',
];

/** Where the inner point is in `LABELS`. */
export const INNER = 9;

/** The coordinates, and the edges on which they vanish. Corners and edges are numbered in this order. */
export const EDGES: readonly TriangleEdge[] = ['t', 's', 'w'];

/** All that fixes a patch. */
export interface TriangleNet {
  /** In the order of `LABELS`. */
  readonly points: readonly Float64Array[];
  readonly tension: readonly number[];
  /** A vector D for each corner of a joined patch: its inner point is P₁₁₁ + Σ (k(λ) − ⅔)·D. */
  readonly drift?: readonly Float64Array[];
  /** −1 where the normal is −Rₜ × Rₛ. */
  readonly orientation: 1 | -1;
}

/** The corner after this one, and the one before. The edge opposite runs from the first to the second. */
export function otherCorners(corner: number): [next: number, before: number] {
  return [(corner + 1) % 3, (corner + 2) % 3];
}

/** The four control points of an edge, from its start to its end. */
export function edgePoints({ points }: TriangleNet, edge: number): Float64Array[] {
  const [start, end] = otherCorners(edge);
  return [points[3 * start], points[3 * start + 1], points[3 * end + 2], points[3 * end]];
}

/** One value for each control point, by label. */
export function byLabel<T>(values: readonly T[]): Record<TriangleLabel, T> {
  const entries = LABELS.map((label, i) => [label, values[i]]);
  return Object.fromEntries(entries) as Record<TriangleLabel, T>;
}

/** The number of an edge; that of t = 0 if none is given. */
export function readEdge(edge: unknown): number {
  return EDGES.indexOf(readChoice('edge', edge, EDGES));
}

/** Copies of exactly these control points, all of one dimension. */
export function readLabelled(
  given: unknown,
  labels: readonly TriangleLabel[],
  dimension?: number,
): Float64Array[] {
  const quotes = labels.some((label) => label[0] === '0')
    ? ', quoting those that start with 0'
    : '';
  const advice = `Give an object with the points ${labels.join(', ')}${quotes}.`;
  if (typeof given !== 'object' || given === null || Array.isArray(given)) {
    refuse('invalid-data', `points is ${show(given)}. ${advice}`);
  }
  const points = given as Record<string, unknown>;
  const absent = labels.find((label) => points[label] === undefined);
  if (absent) refuse('too-few-points', `points["${absent}"] is missing. ${advice}`);
  checkKeys(points, labels, 'control point', 'invalid-data');
  let wanted = dimension;
  return labels.map((label) => {
    const point = readPoint(`points["${label}"]`, points[label], wanted);
    wanted = point.length;
    return point;
  });
}

/** The tensions of three corners or of one, where one number stands for all. They are 0 unless given. */
export function readTension(tension: unknown, count: 1 | 3): number[] {
  const spec = { description: '', default: 0, min: 0, max: MAX_SITE_TENSION, per: 'knot' } as const;
  const values = readParameters(
    { id: 'patch', parameters: { tension: spec } },
    { tension },
    count === 3 ? { knot: 3 } : {},
  );
  return Array.from({ length: count }, (_, corner) => parameterAt(values.tension, corner));
}
