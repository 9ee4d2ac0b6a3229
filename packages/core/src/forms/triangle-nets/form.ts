import type { Mesh } from '../../mesh/mesh.js';
import { startsOf } from '../../numeric/arrays.js';
import {
  cornerPoints,
  planeGradient,
  type TriangleForm,
  type TriangleNet,
} from '../../scattered/problem.js';
import { dot, sidesOf } from './tiling.js';

/** Polynomials of any degree, one or more to a triangle. A triangle that is not solid has none. */
export class TriangleNetForm implements TriangleForm {
  private readonly mesh: Mesh;
  /** The first piece of each triangle, and the first control value of each piece. */
  private readonly firstPiece: Int32Array;
  private readonly firstValue: Int32Array;
  private readonly degrees: Int32Array;
  /** Nine numbers for each piece: its corners, and `sidesOf` them. */
  private readonly corners: Float64Array;
  private readonly sides: Float64Array;
  private readonly values: Float64Array;
  /** Room for one query: its coordinates in its piece, and de Casteljau's triangle. */
  private readonly place: Float64Array = new Float64Array(3);
  private readonly work: Float64Array;

  /** `nets` has for each triangle of the mesh the pieces that `tiledNets` has passed. */
  constructor(mesh: Mesh, nets: readonly (readonly TriangleNet[])[]) {
    const pieces = nets.flat();
    const counts = pieces.map(({ values }) => (values.length * (values.length + 1)) / 2);
    this.mesh = mesh;
    this.firstPiece = startsOf(nets.map((list) => list.length));
    this.firstValue = startsOf(counts);
    this.degrees = Int32Array.from(pieces, ({ values }) => values.length - 1);
    this.corners = new Float64Array(9 * pieces.length);
    this.sides = new Float64Array(9 * pieces.length);
    this.values = new Float64Array(this.firstValue[pieces.length]);
    this.work = new Float64Array(1 + counts.reduce((most, count) => Math.max(most, count), 0));
    pieces.forEach(({ corners, values }, piece) => {
      this.corners.set(corners.flat(), 9 * piece);
      this.sides.set(sidesOf(corners).flat(), 9 * piece);
      this.values.set(values.flat(), this.firstValue[piece]);
    });
  }

  value(triangle: number, weights: Float64Array): number {
    const { place, work } = this;
    if (this.reduce(triangle, weights) < 0) return NaN;
    return work[work.length - 1] + (place[0] * work[0] + place[1] * work[1] + place[2] * work[2]);
  }

  gradient(triangle: number, weights: Float64Array): [number, number] {
    const piece = this.reduce(triangle, weights);
    if (piece < 0) return [NaN, NaN];
    const outer = cornerPoints(this.mesh, triangle);
    // From the triangle's first corner, so that a small triangle loses no digits.
    const axes = [0, 1].map((k) => [0, outer[2 + k] - outer[k], outer[4 + k] - outer[k]]);
    const points = this.cornersOf(piece).flatMap((corner) => axes.map((axis) => dot(corner, axis)));
    const [inU, inV] = planeGradient(points, this.work[0], this.work[1], this.work[2]);
    return [this.degrees[piece] * inU, this.degrees[piece] * inV];
  }

  mean(triangle: number): number {
    return this.nets(triangle).reduce((sum, { corners, values }) => {
      const all = values.flat();
      const mean = all.reduce((total, value) => total + value / all.length, 0);
      return sum + dot(corners[0], sidesOf(corners)[0]) * mean;
    }, 0);
  }

  nets(triangle: number): TriangleNet[] {
    const nets: TriangleNet[] = [];
    for (let piece = this.firstPiece[triangle]; piece < this.firstPiece[triangle + 1]; piece++) {
      const values: number[][] = [];
      for (let k = this.firstValue[piece], size = this.degrees[piece] + 1; size > 0; k += size--)
        values.push(Array.from(this.values.subarray(k, k + size)));
      nets.push({ corners: this.cornersOf(piece), values });
    }
    return nets;
  }

  store(): object {
    return { type: 'nets', nets: Array.from(this.mesh.states, (_, t) => this.nets(t)) };
  }

  private cornersOf(piece: number): number[][] {
    return [0, 3, 6].map((k) =>
      Array.from(this.corners.subarray(9 * piece + k, 9 * piece + k + 3)),
    );
  }

  /** Sets `place` to a point's coordinates in the piece that it is deepest in, and returns that piece. */
  private locate(triangle: number, weights: Float64Array): number {
    const { sides, place, firstPiece } = this;
    let found = -1;
    let depth = -Infinity;
    for (let piece = firstPiece[triangle]; piece < firstPiece[triangle + 1]; piece++) {
      const k = 9 * piece;
      const a = weights[0] * sides[k] + weights[1] * sides[k + 1] + weights[2] * sides[k + 2];
      const b = weights[0] * sides[k + 3] + weights[1] * sides[k + 4] + weights[2] * sides[k + 5];
      const c = weights[0] * sides[k + 6] + weights[1] * sides[k + 7] + weights[2] * sides[k + 8];
      // Rounding may leave a point just outside every piece. It then counts as on the edge of one.
      const sum = Math.max(a, 0) + Math.max(b, 0) + Math.max(c, 0);
      if (!(Math.min(a, b, c) / sum > depth)) continue;
      depth = Math.min(a, b, c) / sum;
      found = piece;
      place[0] = Math.max(a, 0) / sum;
      place[1] = Math.max(b, 0) / sum;
      place[2] = Math.max(c, 0) / sum;
    }
    return found;
  }

  /**
   * All but the last step of de Casteljau's algorithm; returns the piece. `work` then starts with three
   * values, less the level that it ends with: that of a near corner, so that sites and plains are exact.
   */
  private reduce(triangle: number, weights: Float64Array): number {
    const piece = this.locate(triangle, weights);
    if (piece < 0) return piece;
    const { place, work, values } = this;
    const degree = this.degrees[piece];
    const first = this.firstValue[piece];
    const count = this.firstValue[piece + 1] - first;
    const level = values[first + (place[0] > 0.5 ? 0 : place[1] > 0.5 ? degree : count - 1)];
    work[work.length - 1] = level;
    for (let k = 0; k < count; k++) work[k] = values[first + k] - level;
    for (let n = degree; n > 1; n--) {
      for (let size = n, from = 0, to = 0; size > 0; size--, from++) {
        for (let i = 0; i < size; i++, from++) {
          work[to++] =
            place[0] * work[from] + place[1] * work[from + 1] + place[2] * work[from + size + 1];
        }
      }
    }
    return piece;
  }
}
