import { GAP, type Mesh } from '../mesh/mesh.js';
import { Outline } from '../mesh/outline.js';

/** Finds the gaps that a walk misses, because the point is just beyond their outline. */
export class GapFinder {
  private readonly mesh: Mesh;
  private readonly slack: number;
  private outline?: Outline | null;

  constructor(mesh: Mesh, slack: number) {
    this.mesh = mesh;
    this.slack = slack;
  }

  /** The nearest corner of a gap whose outline is within rounding of the point; else −1. */
  siteNear(u: number, v: number): number {
    const { mesh } = this;
    if (this.outline === undefined)
      this.outline = mesh.states.includes(GAP) ? new Outline(mesh, GAP) : null;
    if (!this.outline) return -1;
    const { weights } = this.outline;
    const triangle = this.outline.nearest(u, v, 4 * this.slack);
    return triangle < 0 ? -1 : mesh.corners[3 * triangle + weights.indexOf(Math.max(...weights))];
  }
}
