import { distance, type Mesh, nextEdge } from '../../mesh/mesh.js';
import {
  cornerPoints,
  type Field,
  planeGradient,
  type TriangleBlock,
  type TriangleForm,
  type TriangleNet,
} from '../../scattered/problem.js';
import {
  baseOf,
  emptyNet,
  netValue,
  partOrdinates,
  placeInPart,
  type SplitCubics,
  writeNet,
} from './net.js';

/** The barycentric coordinates of each triangle's incentre: the sides' parts of the perimeter. */
export function incentres({ points, corners }: Mesh): Float64Array {
  const centres = new Float64Array(corners.length);
  for (let first = 0; first < corners.length; first += 3) {
    let perimeter = 0;
    for (let edge = first; edge < first + 3; edge++) {
      const opposite = nextEdge(edge);
      centres[edge] = distance(points, corners[opposite], corners[nextEdge(opposite)]);
      perimeter += centres[edge];
    }
    for (let edge = first; edge < first + 3; edge++) centres[edge] /= perimeter;
  }
  return centres;
}

/**
 * Clough–Tocher cubics: each triangle is split in three at its incentre. The values and gradients at
 * the sites, and one `middle` ordinate beside each edge, fix all others as convex combinations.
 */
export class SplitCubicForm implements TriangleForm {
  readonly cubics: SplitCubics;
  private readonly net: Float64Array = emptyNet();
  /** The triangle whose ordinates `net` holds. */
  private current: number = -1;

  constructor(
    { mesh, z }: Field,
    gradients: Float64Array,
    middles: Float64Array,
    centres: Float64Array = incentres(mesh),
  ) {
    this.cubics = { mesh, z, gradients, middles, centres };
  }

  value(triangle: number, weights: Float64Array): number {
    this.setUp(triangle);
    return netValue(this.net, weights, 0);
  }

  fill({ triangles, weights, values }: TriangleBlock, count: number): void {
    const { net } = this;
    for (let n = 0; n < count; n++) {
      this.setUp(triangles[n]);
      values[n] = netValue(net, weights, 3 * n);
    }
  }

  gradient(triangle: number, weights: Float64Array): [number, number] {
    this.setUp(triangle);
    const { side, a, b, w } = placeInPart(this.net, weights);
    const n = partOrdinates(this.net, side);
    const site =
      a === 1 || b === 1 ? this.cubics.mesh.corners[3 * triangle + ((side + b) % 3)] : -1;
    if (site >= 0) return [this.cubics.gradients[2 * site], this.cubics.gradients[2 * site + 1]];
    const quadratic = (
      aa: number,
      ab: number,
      bb: number,
      aw: number,
      bw: number,
      ww: number,
    ): number =>
      3 *
      (a * a * n[aa] +
        b * b * n[bb] +
        w * w * n[ww] +
        2 * (a * b * n[ab] + a * w * n[aw] + b * w * n[bw]));
    // Measured from the part's first corner, so that a small triangle keeps its digits.
    const outer = cornerPoints(this.cubics.mesh, triangle).map(
      (at, k, all) => at - all[2 * side + (k & 1)],
    );
    const points = this.partCorners(triangle, side).flatMap((corner) =>
      [0, 1].map((axis) =>
        corner.reduce((sum, weight, k) => sum + weight * outer[2 * k + axis], 0),
      ),
    );
    return planeGradient(
      points,
      quadratic(0, 1, 2, 4, 5, 7),
      quadratic(1, 2, 3, 5, 6, 8),
      quadratic(4, 5, 6, 7, 8, 9),
    );
  }

  mean(triangle: number): number {
    this.setUp(triangle);
    let sum = 0;
    for (let side = 0; side < 3; side++) {
      const total = partOrdinates(this.net, side).reduce((part, ordinate) => part + ordinate);
      const share = this.cubics.centres[3 * triangle + ((side + 2) % 3)];
      sum += share * (baseOf(this.net) + total / 10);
    }
    return sum;
  }

  nets(triangle: number): TriangleNet[] {
    this.setUp(triangle);
    return [0, 1, 2].map((side) => {
      const n = partOrdinates(this.net, side).map((ordinate) => baseOf(this.net) + ordinate);
      n[0] = this.siteValue(triangle, side);
      n[3] = this.siteValue(triangle, (side + 1) % 3);
      return {
        corners: this.partCorners(triangle, side),
        values: [n.slice(0, 4), n.slice(4, 7), n.slice(7, 9), [n[9]]],
      };
    });
  }

  store(): object {
    return { type: 'split-cubic', gradients: this.cubics.gradients, middles: this.cubics.middles };
  }

  private partCorners(triangle: number, side: number): number[][] {
    const corner = (k: number): number[] => [0, 1, 2].map((other) => +(other === k));
    return [
      corner(side),
      corner((side + 1) % 3),
      Array.from(this.cubics.centres.subarray(3 * triangle, 3 * triangle + 3)),
    ];
  }

  private siteValue(triangle: number, corner: number): number {
    return this.cubics.z[this.cubics.mesh.corners[3 * triangle + corner]];
  }

  private setUp(triangle: number): void {
    if (triangle === this.current) return;
    writeNet(this.net, this.cubics, triangle);
    this.current = triangle;
  }
}
