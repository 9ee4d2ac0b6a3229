import { gaussMean } from '../numeric/gauss.js';

/** The mean over a triangle of a smooth function of the barycentric coordinates. */
export function triangleMean(f: (weights: Float64Array) => number): number {
  const weights = new Float64Array(3);
  const across = (w: number): number =>
    gaussMean(
      (t) => {
        weights[0] = (1 - w) * (1 - t);
        weights[1] = (1 - w) * t;
        weights[2] = w;
        return f(weights);
      },
      0,
      1,
    );
  return 2 * gaussMean((w) => (1 - w) * across(w), 0, 1);
}

/**
 * The same for a function that is smooth only along rays from each corner, and may turn quickly beside
 * an edge. Each of the six parts between the medians is swept by such rays, with the points
 * crowded toward its corner and its edge.
 */
export function meanByCorners(f: (weights: Float64Array) => number): number {
  const weights = new Float64Array(3);
  let sum = 0;
  for (let part = 0; part < 6; part++) {
    const corner = part >> 1;
    const along = (corner + 1 + (part & 1)) % 3;
    const ray = (t: number): number =>
      gaussMean(
        (root) => {
          const r = root * root;
          weights[corner] = 1 - r * (1 / 2 + t / 6);
          weights[along] = r * (1 / 2 - t / 6);
          weights[3 - corner - along] = (r * t) / 3;
          return 2 * root * r * f(weights);
        },
        0,
        1,
      );
    sum += gaussMean((s) => s * s * ray(s * s * s), 0, 1);
  }
  return sum;
}
