// The geometry of a triangle's pieces, all in the barycentric coordinates of that triangle.
import { isList } from '../../numeric/arrays.js';
import type { TriangleNet } from '../../scattered/problem.js';
import { isSurfaceValue } from '../../storage/stored-fields.js';

type Rows = readonly (readonly number[])[];

/** How far rounding may move a corner that a rule has worked out. */
const SLACK = 1e-12;

/** The corners of a piece that is its whole triangle. */
export const WHOLE: Rows = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** The scalar product of two triples. */
export function dot(p: readonly number[], q: readonly number[]): number {
  return p[0] * q[0] + p[1] * q[1] + p[2] * q[2];
}

/**
 * For each corner, the side opposite: its `dot` with a point is the share of the triangle that the two
 * span. That is 0 on the side, and the piece's own share at the corner, if the corners run anticlockwise.
 */
export function sidesOf(corners: Rows): number[][] {
  return [0, 1, 2].map((k) => {
    const [p, q] = [corners[(k + 1) % 3], corners[(k + 2) % 3]];
    return [p[1] * q[2] - p[2] * q[1], p[2] * q[0] - p[0] * q[2], p[0] * q[1] - p[1] * q[0]];
  });
}

/** A copy of a list of lists of finite numbers; empty if it is anything else. */
export function copyRows(rows: unknown): number[][] {
  if (!Array.isArray(rows)) return [];
  const copy = Array.from(rows, (row) => (isList(row) ? (Array.from(row) as number[]) : [NaN]));
  return copy.every((row) => row.every(Number.isFinite)) ? copy : [];
}

/** A net with its corners anticlockwise. */
function anticlockwise({ corners, values }: TriangleNet): TriangleNet {
  if (dot(corners[0], sidesOf(corners)[0]) > 0) return { corners, values };
  return {
    corners: [corners[0], corners[2], corners[1]],
    values: values.map((row, j) => row.map((_, i) => values[i][j])),
  };
}

/**
 * The pieces of one triangle, turned anticlockwise. Unless they are well formed and fill it once over,
 * `reject` is told what they need. `meet` is shown each value at one of the triangle's own corners.
 */
export function tiledNets(
  given: readonly TriangleNet[],
  reject: (need: string) => never,
  meet: (corner: number, value: number) => void,
): TriangleNet[] {
  const nets = given.map(({ corners, values }) => {
    const fits = (row: readonly number[], j: number): boolean =>
      row.length === values.length - j && row.every(isSurfaceValue);
    if (values.length < 2 || !values.every(fits))
      reject('two rows or more of finite values below 1e305, each one shorter, down to one value');
    const inside = (p: readonly number[]): boolean =>
      p.length === 3 && Math.min(...p) >= 0 && Math.abs(p[0] + p[1] + p[2] - 1) <= SLACK;
    if (corners.length !== 3 || !corners.every(inside)) reject('three corners in the triangle');
    return anticlockwise({ corners, values });
  });
  const sides = nets.map(({ corners }) => sidesOf(corners));
  const shares = nets.map(({ corners }, k) => dot(corners[0], sides[k][0]));
  // Two triangles are apart exactly if a side of one has all of the other behind it.
  const behind = (k: number, other: number): boolean =>
    sides[k].some((side) => nets[other].corners.every((p) => dot(side, p) <= SLACK));
  const apart = nets.every((_, k) => nets.every((_, m) => m >= k || behind(k, m) || behind(m, k)));
  const covered = shares.reduce((sum, share) => sum + share, 0);
  if (!apart || Math.abs(covered - 1) > SLACK * nets.length || !shares.every((share) => share > 0))
    reject('parts that each have an area, and that fill the triangle without overlapping');
  for (const { corners, values } of nets) {
    [values[0][0], values[0][values.length - 1], values[values.length - 1][0]].forEach(
      (value, k) => {
        const corner = corners[k].findIndex((weight) => weight >= 1 - SLACK);
        if (corner >= 0) meet(corner, value);
      },
    );
  }
  return nets;
}
