import { type Mesh, nextEdge } from './mesh.js';

/** Items in a leaf of the tree. */
const LEAF = 4;

/** A tree of boxes over some edges of a mesh, or over some of its triangles. */
export class BoxTree {
  /** The edges, leaf by leaf. A triangle goes by its first. */
  readonly edges: Int32Array;
  /** Left, bottom, right and top of each node. The children of node n are 2n and 2n + 1. */
  readonly boxes: Float64Array;
  /** The nodes from this one on are the leaves. */
  readonly leaves: number;

  /** Each box holds `reach` corners from the start of its edges: 2 for the edge, 3 for its triangle. */
  constructor({ points, corners }: Mesh, edges: ArrayLike<number>, reach: 2 | 3) {
    // Sites are numbered along a space-filling curve, so their order serves the edges too.
    const keys = new Float64Array(edges).map((edge) => corners[edge] * corners.length + edge);
    this.edges = new Int32Array(keys.sort().map((key) => key % corners.length));
    this.leaves = 2 ** Math.ceil(Math.log2(1 + edges.length / LEAF));
    const boxes = new Float64Array(8 * this.leaves).map((_, k) => (k & 2 ? -Infinity : Infinity));
    const grow = (node: number, axis: number, low: number, high: number): void => {
      boxes[4 * node + axis] = Math.min(boxes[4 * node + axis], low);
      boxes[4 * node + 2 + axis] = Math.max(boxes[4 * node + 2 + axis], high);
    };
    this.edges.forEach((first, place) => {
      for (let k = 0, edge = first; k < reach; k++, edge = nextEdge(edge)) {
        for (let axis = 0; axis < 2; axis++) {
          const at = points[2 * corners[edge] + axis];
          grow(this.leaves + Math.floor(place / LEAF), axis, at, at);
        }
      }
    });
    for (let node = 2 * this.leaves - 1; node > 1; node--) {
      for (let axis = 0; axis < 2; axis++)
        grow(node >> 1, axis, boxes[4 * node + axis], boxes[4 * node + 2 + axis]);
    }
    this.boxes = boxes;
  }

  /** Where a leaf starts in `edges`, and so where the one before it ends. */
  startOf(leaf: number): number {
    return Math.min((leaf - this.leaves) * LEAF, this.edges.length);
  }

  /** The edges of all the leaves below a node. */
  edgesUnder(node: number): Int32Array {
    const depth = Math.clz32(node) - Math.clz32(this.leaves);
    return this.edges.subarray(this.startOf(node << depth), this.startOf((node + 1) << depth));
  }

  /** Visits at least each item that meets a box, given as left, bottom, right and top. */
  visitWithin(box: readonly number[], visit: (edge: number) => void, node: number = 1): void {
    for (let axis = 0; axis < 2; axis++) {
      const [low, high] = [this.boxes[4 * node + axis], this.boxes[4 * node + 2 + axis]];
      if (box[2 + axis] < low || box[axis] > high) return;
    }
    if (node < this.leaves)
      for (const side of [0, 1]) this.visitWithin(box, visit, 2 * node + side);
    else for (let k = this.startOf(node); k < this.startOf(node + 1); k++) visit(this.edges[k]);
  }
}
