// Parts of nets, by de Casteljau's algorithm, and products of polynomials.
import type { Net } from './bernstein.js';

/** One step of de Casteljau's algorithm. Each new value lies between the two that it comes from. */
function stepAt({ values, weights }: Net, t: number): Net {
  const mixed = weights.slice(1).map((next, k) => {
    return next === weights[k] ? next : (1 - t) * weights[k] + t * next;
  });
  return {
    values: mixed.map((weight, k) => {
      const [share, rest] = [(t * weights[k + 1]) / weight, ((1 - t) * weights[k]) / weight];
      const rise = values[k + 1] - values[k];
      return share < rest ? values[k] + share * rise : values[k + 1] - rest * rise;
    }),
    weights: mixed,
  };
}

/** The value and the weight of a net at t. */
export function netPoint(net: Net, t: number): [value: number, weight: number] {
  let rest = net;
  while (rest.values.length > 1) rest = stepAt(rest, t);
  return [rest.values[0], rest.weights[0]];
}

/** The net with these values and weights. */
export function netOfPoints(points: readonly (readonly number[])[]): Net {
  return { values: points.map(([value]) => value), weights: points.map(([, weight]) => weight) };
}

/** The net of the part between two values of t. */
export function subNet(net: Net, from: number, to: number): Net {
  if (from === 0 && to === 1) return net;
  let rest = net;
  const points = [netPoint(rest, from)];
  while (rest.values.length > 1) {
    rest = stepAt(rest, to);
    points.push(netPoint(rest, from));
  }
  return netOfPoints(points);
}

function binomials(degree: number): number[] {
  const row = [1];
  for (let k = 0; k < degree; k++) row.push((row[k] * (degree - k)) / (k + 1));
  return row;
}

/** The Bernstein coefficients of the product of two polynomials. */
export function bernsteinProduct(a: readonly number[], b: readonly number[]): number[] {
  const [inA, inB, whole] = [a.length - 1, b.length - 1, a.length + b.length - 2].map(binomials);
  const product = whole.map(() => 0);
  for (let i = 0; i < a.length; i++)
    for (let j = 0; j < b.length; j++)
      product[i + j] += ((inA[i] * inB[j]) / whole[i + j]) * a[i] * b[j];
  return product;
}

/** The Bernstein coefficients of ab − cd, where both products have the same degree. */
export function crossDifference(
  a: readonly number[],
  b: readonly number[],
  c: readonly number[],
  d: readonly number[],
): number[] {
  const less = bernsteinProduct(c, d);
  return bernsteinProduct(a, b).map((term, k) => term - less[k]);
}
