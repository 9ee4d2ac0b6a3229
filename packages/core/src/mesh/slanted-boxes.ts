import type { BoxTree } from './box-tree.js';
import { type Mesh, nextEdge } from './mesh.js';

/** A box is its direction, and the least and greatest place of its edges along that and across it. */
const SIZE = 6;

/**
 * A second box for each node of a tree over edges, turned to lie along them. Seen from afar, hundreds of
 * upright boxes on a slanted line or an arc are as near as the nearest point, and only a few of these.
 */
export class SlantedBoxes {
  private readonly mesh: Mesh;
  private readonly tree: BoxTree;
  /** Each is worked out at its first use, and is NaN until then. */
  private readonly boxes: Float64Array;

  constructor(mesh: Mesh, tree: BoxTree) {
    this.mesh = mesh;
    this.tree = tree;
    this.boxes = new Float64Array(2 * SIZE * tree.leaves).fill(NaN);
  }

  /** The square of the distance from a point to the box of a node that has edges. */
  squaredDistance(node: number, u: number, v: number): number {
    const { boxes } = this;
    const at = SIZE * node;
    if (Number.isNaN(boxes[at])) this.fit(node);
    const along = boxes[at] * u + boxes[at + 1] * v;
    const across = boxes[at] * v - boxes[at + 1] * u;
    const ahead = Math.max(boxes[at + 2] - along, along - boxes[at + 3], 0);
    const aside = Math.max(boxes[at + 4] - across, across - boxes[at + 5], 0);
    return ahead * ahead + aside * aside;
  }

  private fit(node: number): void {
    const { points, corners } = this.mesh;
    const edges = this.tree.edgesUnder(node);
    // Any direction gives a true box, and that of the middle edge a tight one.
    const middle = edges[edges.length >> 1];
    const [a, b] = [2 * corners[middle], 2 * corners[nextEdge(middle)]];
    const angle = Math.atan2(points[b + 1] - points[a + 1], points[b] - points[a]);
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const box = [cos, sin, Infinity, -Infinity, Infinity, -Infinity];
    for (let end = 0; end < 2 * edges.length; end++) {
      const site = 2 * corners[end & 1 ? nextEdge(edges[end >> 1]) : edges[end >> 1]];
      const along = cos * points[site] + sin * points[site + 1];
      const across = cos * points[site + 1] - sin * points[site];
      box[2] = Math.min(box[2], along);
      box[3] = Math.max(box[3], along);
      box[4] = Math.min(box[4], across);
      box[5] = Math.max(box[5], across);
    }
    this.boxes.set(box, SIZE * node);
  }
}
