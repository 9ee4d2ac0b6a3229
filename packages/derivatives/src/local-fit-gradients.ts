import type { Field } from '@shapekeep/core/authoring';
import { neighboursOf } from '@shapekeep/core/internal-scattered';
import { fewestLines, hasFewHeights, type Lines, turn } from './aligned-samples.js';
import { PolynomialFit } from './polynomial-fit.js';

/** Rings of neighbours are added until there are this many. */
const ENOUGH = 14;
/** The hub of a fan would bring in all of its rim, for each site on it. */
const HUB = 48;

/** Over any of its edges a gradient may climb this many times the range of the values around it. */
const STEEPEST = 4;

/** Measures the samples in `unit`s, and weights them by (0.2 + d²)⁻⁴ if `sharp`, else by (1 + d²)⁻². */
function weigh(samples: Float64Array, count: number, unit: number, sharp: boolean): void {
  for (let n = 0; n < 4 * count; n += 4) {
    const u = samples[n] / unit;
    const v = samples[n + 1] / unit;
    const fall = 1 / ((sharp ? 0.2 : 1) + u * u + v * v);
    samples[n] = u;
    samples[n + 1] = v;
    samples[n + 3] = sharp ? fall * fall * fall * fall : fall * fall;
  }
}

function isWild(
  { gradient }: PolynomialFit,
  samples: Float64Array,
  edges: number,
  range: number,
): boolean {
  for (let n = 0; n < 4 * edges; n += 4) {
    if (!(Math.abs(gradient[0] * samples[n] + gradient[1] * samples[n + 1]) <= STEEPEST * range))
      return true;
  }
  return false;
}

/**
 * A cubic meets any values on four parallel lines, however many sites they have, and symmetric ones on
 * five. The same goes for rings or other level curves, which show as that few heights.
 */
const MET_BY_CHANCE = 5;

/** Whether the last fit met the samples because they are a polynomial's, and so hold no noise to magnify. */
function isPolynomial(
  fit: PolynomialFit,
  samples: Float64Array,
  count: number,
  range: number,
): boolean {
  return (
    fit.isExact(samples, count, range) &&
    !hasFewHeights(samples, count, MET_BY_CHANCE, 1e-4 * range) &&
    !fewestLines(samples, count, MET_BY_CHANCE)
  );
}

/** Below this breadth a fit loses its digits in slanted axes, */
const NARROW = 1e-3;
/** and below this one the rounding of the nearest sites would decide the slope across them. */
const BLIND = 1e-12;

/**
 * The axes in which the last fit must be repeated, if any. Two or three lines cannot show every bend
 * across them. Those terms are known only in the lines' own axes: to leave out any others would turn
 * a bend along the lines into a slope across them.
 */
function ownAxes(fit: PolynomialFit, samples: Float64Array, count: number): Lines | undefined {
  const narrow = fit.breadth() < NARROW;
  const lines = narrow || fit.strained ? fewestLines(samples, count, 3) : undefined;
  if (lines || !narrow) return lines;
  const angle = fit.lengthwise();
  return { count: count + 1, cos: Math.cos(angle), sin: Math.sin(angle) };
}

/** Fits once more to the heights above the last fit's tangent plane, which wins back the digits that it lost. */
function refine(
  fit: PolynomialFit,
  samples: Float64Array,
  count: number,
  degree: number,
  lines: number,
): void {
  const [inU, inV] = fit.gradient;
  for (let n = 0; n < 4 * count; n += 4) samples[n + 2] -= inU * samples[n] + inV * samples[n + 1];
  fit.solve(samples, count, degree, lines);
  fit.gradient[0] += inU;
  fit.gradient[1] += inV;
}

/**
 * Fits the `count` samples around a site, of which the first `edges` are joined to it. The nearest
 * ones decide, which is best for smooth data. If that is wild along a longer edge, they have turned
 * their noise into a slope: then all within the mean edge count alike, and at last only a plane is fitted.
 */
function fitSite(fit: PolynomialFit, samples: Float64Array, count: number, edges: number): void {
  let closeness = 0;
  let length = 0;
  let low = 0;
  let high = 0;
  for (let n = 0; n < count; n++) {
    const distance = Math.sqrt(
      samples[4 * n] * samples[4 * n] + samples[4 * n + 1] * samples[4 * n + 1],
    );
    closeness += 1 / distance;
    if (n < edges) length += distance / edges;
    if (samples[4 * n + 2] < low) low = samples[4 * n + 2];
    if (samples[4 * n + 2] > high) high = samples[4 * n + 2];
  }
  let unit = count / closeness;
  weigh(samples, count, unit, true);
  let degree = fit.solve(samples, count, 3);
  const axes = ownAxes(fit, samples, count);
  if (axes) {
    for (let n = 0; n < count; n++) turn(samples, 4 * n, axes.cos, -axes.sin);
    degree = fit.solve(samples, count, 3, axes.count);
  }
  if (degree < 2 || fit.breadth() < BLIND || isWild(fit, samples, edges, high - low)) {
    weigh(samples, count, length / unit, false);
    unit = length;
    degree = fit.solve(samples, count, 3, axes?.count);
    if (isWild(fit, samples, edges, high - low) && !isPolynomial(fit, samples, count, high - low))
      degree = fit.solve(samples, count, 1);
  }
  if (axes) {
    refine(fit, samples, count, degree, axes.count);
    turn(fit.gradient, 0, axes.cos, axes.sin);
  }
  fit.gradient[0] /= unit;
  fit.gradient[1] /= unit;
}

/**
 * The rule of the estimator `local-fit`. Neighbours are taken along the edges of the mesh and not by
 * distance: they then surround a site even on a survey line or at the rim of a cluster, and span the
 * triangles that its gradient will shape.
 */
export function localFitGradients({ mesh, z }: Field): Float64Array {
  const { points } = mesh;
  const { starts, sites } = neighboursOf(mesh);
  const gradients = new Float64Array(points.length);
  const visitor = new Int32Array(z.length).fill(-1);
  const found = new Int32Array(z.length + 1);
  const fit = new PolynomialFit();
  let samples = new Float64Array(1024);
  for (let site = 0; site < z.length; site++) {
    const degree = starts[site + 1] - starts[site];
    if (degree === 0) continue;
    visitor[site] = site;
    found[0] = site;
    let count = 1;
    for (let ring = 0, from = 0; from < count && (ring < 2 || count <= ENOUGH); ring++) {
      for (const end = count; from < end; from++) {
        const via = found[from];
        const last = starts[via + 1];
        if (from > 0 && last - starts[via] > HUB) continue;
        for (let k = starts[via]; k < last; k++) {
          const other = sites[k];
          found[count] = other;
          count += +(visitor[other] !== site);
          visitor[other] = site;
        }
      }
    }
    if (samples.length < 4 * count) samples = new Float64Array(8 * count);
    for (let n = 1; n < count; n++) {
      samples[4 * n - 4] = points[2 * found[n]] - points[2 * site];
      samples[4 * n - 3] = points[2 * found[n] + 1] - points[2 * site + 1];
      samples[4 * n - 2] = z[found[n]] - z[site];
    }
    fitSite(fit, samples, count - 1, degree);
    gradients[2 * site] = fit.gradient[0];
    gradients[2 * site + 1] = fit.gradient[1];
  }
  return gradients;
}
