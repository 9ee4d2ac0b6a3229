import type { Mesh } from '../../mesh/mesh.js';

/** All that fixes the ordinates of Clough–Tocher cubics. */
export interface SplitCubics {
  readonly mesh: Mesh;
  readonly z: Float64Array;
  readonly gradients: Float64Array;
  readonly middles: Float64Array;
  /** The barycentric coordinates of each triangle's incentre. */
  readonly centres: Float64Array;
}

/** The next of 0, 1 and 2 in a ring. */
const following = (k: number): number => (1 << k) & 3;

// A triangle's net has a row of eight numbers for each corner, and the first row again at the end, so
// that the part along edge k reads rows k and k + 1. A row holds the ordinates at the corner, toward the
// next corner and the one before, toward the incentre, beside the edge, and next to the incentre; then
// the corner's share in the incentre and its reciprocal. The ordinate at the incentre comes after all.
const CORNER = 0;
const ONWARD = 1;
const BACK = 2;
const RING = 3;
const MIDDLE = 4;
const INNER = 5;
const SHARE = 6;
const PER_SHARE = 7;
const ROW = 8;
const CENTRE = 32;
/** What all ordinates are measured from. */
const BASE = 33;
/** The coordinates a, b and w of a point in its part. */
const POINT = 34;
/** The values at the corners as they were given, and the first again. */
const SITES = 37;
/** Where the ordinates of a part stand, from its first row. The incentre's is the tenth. */
const PART: readonly number[] = [
  CORNER,
  ONWARD,
  ROW + BACK,
  ROW + CORNER,
  RING,
  MIDDLE,
  ROW + RING,
  INNER,
  ROW + INNER,
];

/** Notes in the net a point's coordinates in its part, and returns the edge that the part lies along. */
function enter(net: Float64Array, weights: Float64Array, at: number): number {
  const w0 = weights[at] * net[PER_SHARE];
  const w1 = weights[at + 1] * net[ROW + PER_SHARE];
  const w2 = weights[at + 2] * net[2 * ROW + PER_SHARE];
  // The part is a matter of chance, so it is chosen by arithmetic and not by a branch.
  const side = (2 - +(w0 <= w1)) & ((+(w2 <= w0) & +(w2 <= w1)) - 1);
  const next = following(side);
  const opposite = following(next);
  const w = weights[at + opposite] * net[(opposite << 3) | PER_SHARE];
  net[POINT] = weights[at + side] - w * net[(side << 3) | SHARE];
  net[POINT + 1] = weights[at + next] - w * net[(next << 3) | SHARE];
  net[POINT + 2] = w;
  return side;
}

/** Ordinates are taken from the corner's value that is least in size, so a flat triangle is exact. */
export function writeNet(net: Float64Array, cubics: SplitCubics, triangle: number): void {
  const { z, gradients, middles, centres } = cubics;
  const { points, corners } = cubics.mesh;
  const first = 3 * triangle;
  const a = corners[first];
  const b = corners[first + 1];
  const c = corners[first + 2];
  const lesser = a ^ ((a ^ b) & (0 - +(Math.abs(z[b]) < Math.abs(z[a]))));
  const base = z[lesser ^ ((lesser ^ c) & (0 - +(Math.abs(z[c]) < Math.abs(z[lesser]))))];
  const abU = (points[2 * b] - points[2 * a]) * (1 / 3);
  const abV = (points[2 * b + 1] - points[2 * a + 1]) * (1 / 3);
  const bcU = (points[2 * c] - points[2 * b]) * (1 / 3);
  const bcV = (points[2 * c + 1] - points[2 * b + 1]) * (1 / 3);
  const caU = (points[2 * a] - points[2 * c]) * (1 / 3);
  const caV = (points[2 * a + 1] - points[2 * c + 1]) * (1 / 3);
  const wa = centres[first];
  const fa = z[a] - base;
  const wb = centres[first + 1];
  const fb = z[b] - base;
  const wc = centres[first + 2];
  const fc = z[c] - base;
  const aB = gradients[2 * a] * abU + gradients[2 * a + 1] * abV;
  const aC = -(gradients[2 * a] * caU + gradients[2 * a + 1] * caV);
  const bC = gradients[2 * b] * bcU + gradients[2 * b + 1] * bcV;
  const bA = -(gradients[2 * b] * abU + gradients[2 * b + 1] * abV);
  const cA = gradients[2 * c] * caU + gradients[2 * c + 1] * caV;
  const cB = -(gradients[2 * c] * bcU + gradients[2 * c + 1] * bcV);
  const ringA = fa + wb * aB + wc * aC;
  const ringB = fb + wc * bC + wa * bA;
  const ringC = fc + wa * cA + wb * cB;
  const midAB = middles[first] - base;
  const midBC = middles[first + 1] - base;
  const midCA = middles[first + 2] - base;
  const innerA = wa * ringA + wb * midAB + wc * midCA;
  const innerB = wb * ringB + wc * midBC + wa * midAB;
  const innerC = wc * ringC + wa * midCA + wb * midBC;
  net[CORNER] = net[3 * ROW + CORNER] = fa;
  net[ONWARD] = fa + aB;
  net[BACK] = net[3 * ROW + BACK] = fa + aC;
  net[RING] = net[3 * ROW + RING] = ringA;
  net[MIDDLE] = midAB;
  net[INNER] = net[3 * ROW + INNER] = innerA;
  net[SHARE] = net[3 * ROW + SHARE] = wa;
  net[PER_SHARE] = 1 / wa;
  net[ROW + CORNER] = fb;
  net[ROW + ONWARD] = fb + bC;
  net[ROW + BACK] = fb + bA;
  net[ROW + RING] = ringB;
  net[ROW + MIDDLE] = midBC;
  net[ROW + INNER] = innerB;
  net[ROW + SHARE] = wb;
  net[ROW + PER_SHARE] = 1 / wb;
  net[2 * ROW + CORNER] = fc;
  net[2 * ROW + ONWARD] = fc + cA;
  net[2 * ROW + BACK] = fc + cB;
  net[2 * ROW + RING] = ringC;
  net[2 * ROW + MIDDLE] = midCA;
  net[2 * ROW + INNER] = innerC;
  net[2 * ROW + SHARE] = wc;
  net[2 * ROW + PER_SHARE] = 1 / wc;
  net[CENTRE] = wa * innerA + wb * innerB + wc * innerC;
  net[BASE] = base;
  net[SITES] = net[SITES + 3] = z[a];
  net[SITES + 1] = z[b];
  net[SITES + 2] = z[c];
}

/** Room for one triangle's net. */
export function emptyNet(): Float64Array {
  return new Float64Array(SITES + 4);
}

/** The value at the point whose barycentric coordinates start at `weights[at]`. A site gives its own. */
export function netValue(n: Float64Array, weights: Float64Array, at: number): number {
  const side = enter(n, weights, at);
  const p = side << 3;
  const q = (p + ROW) | 0;
  const a = n[POINT];
  const b = n[POINT + 1];
  const w = n[POINT + 2];
  if (a === 1 || b === 1) return n[SITES + side + +(a !== 1)];
  const edge =
    a * a * (a * n[p] + 3 * b * n[p | ONWARD]) + b * b * (3 * a * n[q | BACK] + b * n[q]);
  const inner =
    3 * (a * a * n[p | RING] + b * (2 * a * n[p | MIDDLE] + b * n[q | RING])) +
    w * (3 * (a * n[p | INNER] + b * n[q | INNER]) + w * n[CENTRE]);
  return n[BASE] + (edge + w * inner);
}

/** The edge along which a point's part lies, and its coordinates in that part. */
export function placeInPart(
  net: Float64Array,
  weights: Float64Array,
): Record<'side' | 'a' | 'b' | 'w', number> {
  const side = enter(net, weights, 0);
  return { side, a: net[POINT], b: net[POINT + 1], w: net[POINT + 2] };
}

/** The ten ordinates of a part, less the base. */
export function partOrdinates(net: Float64Array, side: number): number[] {
  return [...PART.map((place) => net[ROW * side + place]), net[CENTRE]];
}

/** What the ordinates are measured from. */
export function baseOf(net: Float64Array): number {
  return net[BASE];
}
