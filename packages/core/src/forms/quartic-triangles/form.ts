import {
  cornerPoints,
  type Field,
  planeGradient,
  type TriangleForm,
} from '../../scattered/problem.js';
import { meanByCorners } from '../../scattered/triangle-mean.js';

/** The greatest tension of a site. Up to it, the powers in a gradient are sound doubles. */
export const MAX_SITE_TENSION = 1e30;

/**
 * q = α/(1 + α(1 − λ)), given the sum of the other two weights: that keeps the digits which 1 − λ would
 * lose beside a tense corner. A corner reaches toward its neighbours by K(λ) = λ²(2 + q).
 */
export function cornerPull(tension: number, others: number): number {
  return tension / (1 + tension * others);
}

/** K′(λ)/λ, which is 6k(λ). It is 4 without tension. */
export function cornerLean(weight: number, pull: number): number {
  return 4 + pull * (2 + weight * pull);
}

// The scratch holds a row for each corner, and for the edge from it to the next corner.
const ROW = 9;
/** The corner's value, less the base. */
const HEIGHT = 0;
/** The rise of its tangent plane to the next corner, and to the one before. */
const AHEAD = 1;
const BEHIND = 2;
/** q = α/(1 + α(1 − λ)), whose derivative in λ is q². */
const PULL = 3;
/** K(λ)/(2 + α), and k(λ)/(2 + α). */
const REACH = 4;
const LEAN = 5;
/** Where the foot of the opposite corner lies along the edge: σ. */
const FOOT = 6;
const LENGTH = 7;
/** The middle ordinate that makes the patch C¹ across the edge. */
const MIDDLE = 8;
const BASE = 3 * ROW;
const BLEND = BASE + 1;

/**
 * One quartic rational patch of Zhu, Han and Liu on each triangle. Each edge asks for its own middle
 * ordinate, and the patch blends the three so that each holds alone on its edge.
 */
export class QuarticTriangleForm implements TriangleForm {
  private readonly field: Field;
  private readonly gradients: Float64Array;
  private readonly tensions: Float64Array;
  private readonly scratch: Float64Array = new Float64Array(BLEND + 1);

  constructor({ mesh, z }: Field, gradients: Float64Array, tensions: Float64Array) {
    this.field = { mesh, z };
    this.gradients = gradients;
    this.tensions = tensions;
  }

  value(triangle: number, weights: Float64Array): number {
    this.setUp(triangle, weights);
    const s = this.scratch;
    let sum = 6 * weights[0] * weights[1] * weights[2] * s[BLEND];
    for (let i = 0, j = 1, k = 2; i < 3; k = i, i++, j = j === 2 ? 0 : 2) {
      const at = ROW * i;
      const t = weights[i];
      sum +=
        t * t * (3 - 2 * t) * s[at + HEIGHT] +
        s[at + REACH] * (weights[j] * s[at + AHEAD] + weights[k] * s[at + BEHIND]);
    }
    return s[BASE] + sum;
  }

  gradient(triangle: number, weights: Float64Array): [number, number] {
    const { gradients, tensions, scratch: s } = this;
    const { mesh } = this.field;
    const total = this.setUp(triangle, weights);
    if (total === 0) {
      const site = mesh.corners[3 * triangle + weights.findIndex((weight) => weight > 0.5)];
      return [gradients[2 * site], gradients[2 * site + 1]];
    }
    const bubble = (6 * weights[0] * weights[1] * weights[2]) / total;
    const partial = (i: number): number => {
      const [j, k] = [(i + 1) % 3, (i + 2) % 3];
      const [here, next, before] = [ROW * i, ROW * j, ROW * k];
      const [t, q] = [weights[i], s[here + PULL]];
      const rise = weights[j] * s[here + AHEAD] + weights[k] * s[here + BEHIND];
      const own = 6 * t * ((weights[j] + weights[k]) * s[here + HEIGHT] + s[here + LEAN] * rise);
      const others = s[next + REACH] * s[next + BEHIND] + s[before + REACH] * s[before + AHEAD];
      const alpha = tensions[mesh.corners[3 * triangle + i]];
      const turn = (t * q * q * (3 + 2 * t * q)) / (6 * (2 + alpha));
      const edge = (at: number, far: number, slope: number): number =>
        bubble * s[at + LENGTH] * far * (s[at + MIDDLE] - s[BLEND] + turn * slope);
      return (
        own +
        others +
        6 * weights[j] * weights[k] * s[BLEND] +
        edge(here, weights[j], (1 - s[here + FOOT]) * s[here + AHEAD]) +
        edge(before, weights[k], s[before + FOOT] * s[here + BEHIND])
      );
    };
    return planeGradient(cornerPoints(mesh, triangle), partial(0), partial(1), partial(2));
  }

  mean(triangle: number): number {
    const base = this.field.z[this.field.mesh.corners[3 * triangle]];
    return base + meanByCorners((weights) => this.value(triangle, weights) - base);
  }

  store(): object {
    return { type: 'quartic', gradients: this.gradients, tensions: this.tensions };
  }

  /**
   * Fills the scratch for a point, and returns the sum of the blend's weights, which is 0 at a corner.
   * Heights are taken from the nearest corner's value, so that sites and flat triangles are exact.
   */
  private setUp(triangle: number, weights: Float64Array): number {
    const { gradients, tensions, scratch: s } = this;
    const { z, mesh } = this.field;
    const { points, corners } = mesh;
    const first = 3 * triangle;
    const base = z[corners[first + (weights[1] > 0.5 ? 1 : weights[2] > 0.5 ? 2 : 0)]];
    for (let i = 0, j = 1, k = 2; i < 3; k = i, i++, j = j === 2 ? 0 : 2) {
      const at = ROW * i;
      const a = corners[first + i];
      const b = corners[first + j];
      const c = corners[first + k];
      const abU = points[2 * b] - points[2 * a];
      const abV = points[2 * b + 1] - points[2 * a + 1];
      const acU = points[2 * c] - points[2 * a];
      const acV = points[2 * c + 1] - points[2 * a + 1];
      const square = abU * abU + abV * abV;
      const t = weights[i];
      const alpha = tensions[a];
      const q = cornerPull(alpha, weights[j] + weights[k]);
      const scale = 1 / (2 + alpha);
      s[at + HEIGHT] = z[a] - base;
      s[at + AHEAD] = gradients[2 * a] * abU + gradients[2 * a + 1] * abV;
      s[at + BEHIND] = gradients[2 * a] * acU + gradients[2 * a + 1] * acV;
      s[at + PULL] = q;
      s[at + REACH] = t * t * (2 + q) * scale;
      s[at + LEAN] = cornerLean(t, q) * scale * (1 / 6);
      s[at + FOOT] = (abU * acU + abV * acV) / square;
      s[at + LENGTH] = Math.sqrt(square);
    }
    let total = 0;
    let sum = 0;
    for (let i = 0, j = 1; i < 3; i++, j = j === 2 ? 0 : 2) {
      const a = ROW * i;
      const b = ROW * j;
      const foot = s[a + FOOT];
      const fromA = s[a + HEIGHT] + s[a + LEAN] * s[a + AHEAD] - s[b + BEHIND] * (1 / 6);
      const fromB = s[b + HEIGHT] + s[b + LEAN] * s[b + BEHIND] - s[a + AHEAD] * (1 / 6);
      const middle = fromA + foot * (fromB - fromA) + (s[a + BEHIND] + s[b + AHEAD]) * (1 / 6);
      // σ grows as its edge shrinks. Weighing by length cancels that, or a needle would swing wildly.
      const weight = s[a + LENGTH] * weights[i] * weights[j];
      s[a + MIDDLE] = middle;
      total += weight;
      sum += weight * middle;
    }
    s[BASE] = base;
    s[BLEND] = total > 0 ? sum / total : 0;
    return total;
  }
}

/** A rational quartic on each triangle, from a gradient and a tension at each site. */
export function quarticTriangleForm(
  field: Field,
  gradients: Float64Array,
  tensions: Float64Array,
): TriangleForm {
  return new QuarticTriangleForm(field, gradients, tensions);
}
