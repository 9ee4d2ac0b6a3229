import {
  cornerPoints,
  type Field,
  planeGradient,
  type TriangleForm,
  type TriangleNet,
} from '../../scattered/problem.js';
import { WHOLE } from '../triangle-nets/tiling.js';

/** A plane on each triangle. */
export class LinearForm implements TriangleForm {
  private readonly field: Field;

  constructor({ mesh, z }: Field) {
    this.field = { mesh, z };
  }

  value(triangle: number, weights: Float64Array): number {
    const {
      mesh: { corners },
      z,
    } = this.field;
    const a = z[corners[3 * triangle]];
    const b = z[corners[3 * triangle + 1]];
    const c = z[corners[3 * triangle + 2]];
    // From a near corner, so that sites and flat triangles are exact.
    const base = weights[0] > 0.5 ? a : weights[1] > 0.5 ? b : c;
    return base + (weights[0] * (a - base) + weights[1] * (b - base) + weights[2] * (c - base));
  }

  gradient(triangle: number): [number, number] {
    return planeGradient(cornerPoints(this.field.mesh, triangle), ...this.heights(triangle));
  }

  mean(triangle: number): number {
    return this.heights(triangle).reduce((sum, value) => sum + value) / 3;
  }

  nets(triangle: number): TriangleNet[] {
    const [a, b, c] = this.heights(triangle);
    return [{ corners: WHOLE, values: [[a, b], [c]] }];
  }

  store(): object {
    return { type: 'linear' };
  }

  private heights(triangle: number): [number, number, number] {
    const {
      mesh: { corners },
      z,
    } = this.field;
    return [z[corners[3 * triangle]], z[corners[3 * triangle + 1]], z[corners[3 * triangle + 2]]];
  }
}

/** A plane on each triangle. */
export function linearTriangleForm(field: Field): TriangleForm {
  return new LinearForm(field);
}
