import { binomials, readOrder } from '@shapekeep/bases/internal';
import { refuse } from '@shapekeep/core/authoring';
import { checkOptions } from '@shapekeep/core/internal';
import { cornerPull } from '@shapekeep/core/internal-scattered';
import { otherShares, type Place, readBarycentric } from './barycentric.js';
import { byLabel, INNER, otherCorners, readTension, type TriangleLabel } from './net.js';

/** A function of one coordinate at one place: its value, then its derivatives. Those left out are 0. */
type Factor = readonly number[];

/** A partial derivative: so often in each of the two other coordinates, while `dependent` makes up the sum. */
export interface Orders {
  readonly dependent: number;
  readonly next: number;
  readonly before: number;
}

/** Zhu's (29) in the order of `LABELS`, and what multiplies each corner's drift; or a derivative of them. */
export interface BasisValues {
  readonly functions: number[];
  readonly drifts: number[];
}

const ONE: Factor = [1];

/** λ²·f up to the given order, where f′ = q·f and q′ = q², so that f⁽ⁿ⁾ = n!·qⁿ·f. */
function squareTimes(z: number, f: number, q: number, order: number): number[] {
  const factor: number[] = [];
  for (let n = 0, f0 = f, f1 = 0, f2 = 0; n <= order; n++) {
    factor.push(z * z * f0 + 2 * n * z * f1 + n * (n - 1) * f2);
    [f0, f1, f2] = [(n + 1) * q * f0, f0, f1];
  }
  return factor;
}

/** Leibniz's rule for a product of one factor in each coordinate. */
function productRule(factors: readonly Factor[], { dependent, next, before }: Orders): number {
  const [u, v] = otherCorners(dependent);
  const [rowU, rowV] = [binomials(next), binomials(before)];
  let sum = 0;
  for (let i = 0; i <= next; i++) {
    for (let j = 0; j <= before; j++) {
      const [a, b, c] = [factors[u][next - i], factors[v][before - j], factors[dependent][i + j]];
      if (a === undefined || b === undefined || c === undefined) continue;
      sum += ((i + j) % 2 ? -1 : 1) * rowU[i] * rowV[j] * a * b * c;
    }
  }
  return sum;
}

/** A drift is multiplied by 6tsw·(k(λ) − ⅔). So every function is a product of one factor in each coordinate. */
export function basisAt(tension: readonly number[], place: Place, orders: Orders): BasisValues {
  const order = orders.next + orders.before;
  const lines = place.map((z) => [z, 1]);
  const functions: number[] = [];
  const drifts: number[] = [];
  for (let corner = 0; corner < 3; corner++) {
    const [next, before] = otherCorners(corner);
    const product = (own: Factor, ahead: Factor, behind: Factor): number => {
      const factors = [own, own, own];
      factors[next] = ahead;
      factors[before] = behind;
      return productRule(factors, orders);
    };
    const [z, others] = [place[corner], otherShares(place, corner)];
    const q = cornerPull(tension[corner], others);
    const pull = squareTimes(z, q, q, order + 1);
    const reach = squareTimes(z, 2, 0, order).map((plain, n) => plain + pull[n]);
    functions.push(
      product(squareTimes(z, 1 / (1 + tension[corner] * others), q, order), ONE, ONE),
      product(reach, lines[next], ONE),
      product(reach, ONE, lines[before]),
    );
    drifts.push(product(pull.slice(1), lines[next], lines[before]));
  }
  functions[INNER] = 6 * productRule(lines, orders);
  return { functions, drifts };
}

/**
 * Two first derivatives whose product is a positive multiple of that in t and s. One is along the ray from
 * `corner` through the place. Near a tense corner the patch all but stands still on that ray, so the corner's
 * own terms are in a form in which their large parts have cancelled: 1 − δq = 1/(1 + αδ), with δ = 1 − λ.
 */
export function tangentBases(
  tension: readonly number[],
  place: Place,
  corner: number,
): BasisValues[] {
  const ahead = basisAt(tension, place, { dependent: corner, next: 1, before: 0 });
  const behind = basisAt(tension, place, { dependent: corner, next: 0, before: 1 });
  const [z, delta] = [place[corner], otherShares(place, corner)];
  if (delta === 0) return [ahead, behind];

  const [a, b] = otherCorners(corner).map((other) => place[other] / delta);
  const functions = ahead.functions.map((value, i) => a * value + b * behind.functions[i]);
  const drifts = ahead.drifts.map((value, i) => a * value + b * behind.drifts[i]);
  const q = cornerPull(tension[corner], delta);
  const slack = 1 / (1 + tension[corner] * delta);
  const reach = z * z * q * slack + 2 * z * (z - delta * (2 + q));
  functions[3 * corner + 1] = a * reach;
  functions[3 * corner + 2] = b * reach;
  drifts[corner] = 2 * a * b * delta * q * (z * slack * (2 + z * q) - delta);
  return a >= b ? [{ functions, drifts }, behind] : [ahead, { functions, drifts }];
}

/** Derivatives in t and s with w = 1 − t − s, as the paper takes them. */
export function readOrders(orderT: number, orderS: number): Orders {
  return { dependent: 2, next: readOrder('orderT', orderT), before: readOrder('orderS', orderS) };
}

/** Refuses a derivative that a double cannot hold. */
export function checkDerivative(values: number[], { next, before }: Orders): number[] {
  if (values.every(Number.isFinite)) return values;
  return refuse(
    'too-large',
    `The derivative of order ${next + before} overflows here. Lower the order, the tension or the coordinates.`,
  );
}

/** The options of {@link triangleBasisFunctions}. */
export interface TriangleBasisOptions {
  /** [α, β, γ] for the corners t, s and w, or one number for all. From 0 (the default) to 1e30. */
  tension?: number | ArrayLike<number>;
  /** How often to differentiate in t, with w = 1 − t − s. */
  orderT?: number;
  /** How often to differentiate in s, with w = 1 − t − s. */
  orderS?: number;
}

/**
 * The ten quartic rational basis functions of Zhu, Han and Liu (2014) at barycentric coordinates, by
 * label. They are non-negative and sum to 1. Without tension they are the cubic Said-Ball triangle's.
 */
export function triangleBasisFunctions(
  t: number,
  s: number,
  w: number,
  options: TriangleBasisOptions = {},
): Record<TriangleLabel, number> {
  checkOptions(options, ['tension', 'orderT', 'orderS']);
  const { tension, orderT = 0, orderS = 0 } = options;
  const orders = readOrders(orderT, orderS);
  const { functions } = basisAt(readTension(tension, 3), readBarycentric(t, s, w), orders);
  return byLabel(checkDerivative(functions, orders));
}
