const ORDER = 16;
let rule: [node: number, weight: number][] | undefined;

/** A root of the Legendre polynomial, by Newton's method, and its weight; both moved to [0, 1]. */
function gaussPoint(k: number): [number, number] {
  let z = Math.cos((Math.PI * (k + 0.75)) / (ORDER + 0.5));
  let slope = 0;
  for (let step = 0; step < 6; step++) {
    let value = 1;
    let before = 0;
    for (let n = 0; n < ORDER; n++) {
      [value, before] = [((2 * n + 1) * z * value - n * before) / (n + 1), value];
    }
    slope = (ORDER * (z * value - before)) / (z * z - 1);
    z -= value / slope;
  }
  return [(1 - z) / 2, 1 / ((1 - z * z) * slope * slope)];
}

/** The mean of f between a and b by Gauss–Legendre quadrature: exact up to degree 31. */
export function gaussMean(f: (t: number) => number, a: number, b: number): number {
  rule ??= Array.from({ length: ORDER }, (_, k) => gaussPoint(k));
  let sum = 0;
  for (const point of rule) sum += point[1] * f(a + (b - a) * point[0]);
  return sum;
}
