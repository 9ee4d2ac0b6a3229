import { BoxTree } from './box-tree.js';
import { type Mesh, nextEdge } from './mesh.js';
import { SlantedBoxes } from './slanted-boxes.js';

const within = (at: number, low: number, high: number): number => Math.min(Math.max(at, low), high);

/** The outline of the triangles in one state. For a point outside them, their nearest point lies on it. */
export class Outline {
  /** The barycentric coordinates of the point that was found last. */
  readonly weights: Float64Array = new Float64Array(3);
  private readonly mesh: Mesh;
  private readonly state: number;
  private readonly tree: BoxTree;
  private readonly slanted: SlantedBoxes;
  /** For each site, the edge that starts there in the first of its triangles. */
  private readonly firstEdges: Int32Array;
  // The query, and the best point so far: its edge, how far along that it is, and where.
  private u: number = NaN;
  private v: number = NaN;
  private reach: number = NaN;
  private edge: number = -1;
  private along: number = NaN;
  private bestU: number = NaN;
  private bestV: number = NaN;

  constructor(mesh: Mesh, state: number) {
    const { points, corners, twins, states } = mesh;
    const edges: number[] = [];
    this.firstEdges = new Int32Array(points.length / 2);
    for (let edge = corners.length - 1; edge >= 0; edge--) {
      if (states[(edge / 3) | 0] !== state) continue;
      this.firstEdges[corners[edge]] = edge;
      if (twins[edge] < 0 || states[(twins[edge] / 3) | 0] !== state) edges.push(edge);
    }
    this.mesh = mesh;
    this.state = state;
    this.tree = new BoxTree(mesh, edges, 2);
    this.slanted = new SlantedBoxes(mesh, this.tree);
  }

  /**
   * The triangle with the nearest point, if that is within `reach`; else −1. The point is outside the
   * triangles, or within rounding of `holder`, which is then looked at with its neighbours.
   */
  nearest(u: number, v: number, reach: number, holder: number = -1): number {
    const { corners, twins, states } = this.mesh;
    this.u = u;
    this.v = v;
    this.reach = reach;
    this.edge = -1;
    if (holder >= 0) {
      for (const first of [3 * holder, ...twins.subarray(3 * holder, 3 * holder + 3)]) {
        const triangle = Math.floor(first / 3);
        if (states[triangle] !== this.state) continue;
        if (this.holds(triangle)) return triangle;
        for (let k = 0; k < 3; k++) this.measure(3 * triangle + k);
      }
    }
    this.search(1, 0);
    if (this.edge < 0) return -1;
    // A corner is given in the first of its triangles, whichever edge led to it.
    const atCorner = this.along === 0 || this.along === 1;
    const along = atCorner ? 0 : this.along;
    const edge = atCorner
      ? this.firstEdges[corners[this.along ? nextEdge(this.edge) : this.edge]]
      : this.edge;
    const triangle = (edge / 3) | 0;
    if (this.holds(triangle)) return triangle;
    this.weights[edge % 3] = 1 - along;
    this.weights[(edge + 1) % 3] = along;
    this.weights[(edge + 2) % 3] = 0;
    return triangle;
  }

  /** Whether the query is strictly inside a triangle. If so, its coordinates there are in `weights`. */
  private holds(triangle: number): boolean {
    const { weights, u, v } = this;
    const { points, corners } = this.mesh;
    for (let side = 3 * triangle; side < 3 * triangle + 3; side++) {
      const a = 2 * corners[side];
      const b = 2 * corners[nextEdge(side)];
      weights[(side + 2) % 3] =
        (points[b] - points[a]) * (v - points[a + 1]) -
        (points[b + 1] - points[a + 1]) * (u - points[a]);
      if (!(weights[(side + 2) % 3] > 0)) return false;
    }
    const total = weights[0] + weights[1] + weights[2];
    for (let k = 0; k < 3; k++) weights[k] /= total;
    return true;
  }

  /**
   * Positive if the point (pu, pv) is nearer to the query than the best so far, and 0 for a tie.
   * The two are compared by their difference, which keeps its digits however far away the query is.
   */
  private gain(pu: number, pv: number): number {
    const { u, v, bestU, bestV } = this;
    if (this.edge >= 0)
      return (pu - bestU) * (u - pu + (u - bestU)) + (pv - bestV) * (v - pv + (v - bestV));
    return this.reach === Infinity ? 1 : this.reach ** 2 - ((u - pu) ** 2 + (v - pv) ** 2);
  }

  /** The square of a distance that none of a node's edges is nearer than, but for rounding. */
  private boxDistance(node: number): number {
    const { boxes } = this.tree;
    if (boxes[4 * node] === Infinity) return Infinity;
    const across = Math.max(boxes[4 * node] - this.u, this.u - boxes[4 * node + 2], 0);
    const up = Math.max(boxes[4 * node + 1] - this.v, this.v - boxes[4 * node + 3], 0);
    const upright = across * across + up * up;
    // A search within rounding of the query is narrow enough without the slanted boxes.
    if (this.reach < Infinity) return upright;
    return Math.max(upright, this.slanted.squaredDistance(node, this.u, this.v));
  }

  private search(node: number, distance: number): void {
    const { tree } = this;
    const { boxes } = tree;
    if (boxes[4 * node] === Infinity) return;
    const best = (this.u - this.bestU) ** 2 + (this.v - this.bestV) ** 2;
    if (this.edge >= 0 && distance > best + 1e-13 * (1 + best)) return;
    const pu = within(this.u, boxes[4 * node], boxes[4 * node + 2]);
    const pv = within(this.v, boxes[4 * node + 1], boxes[4 * node + 3]);
    if (!(this.gain(pu, pv) >= 0)) return;
    if (node >= tree.leaves) {
      for (let k = tree.startOf(node); k < tree.startOf(node + 1); k++) this.measure(tree.edges[k]);
      return;
    }
    const first = this.boxDistance(2 * node);
    const second = this.boxDistance(2 * node + 1);
    const side = +(second < first);
    this.search(2 * node + side, side ? second : first);
    this.search(2 * node + 1 - side, side ? first : second);
  }

  private measure(edge: number): void {
    const { points, corners } = this.mesh;
    const a = 2 * corners[edge];
    const b = 2 * corners[nextEdge(edge)];
    const du = points[b] - points[a];
    const dv = points[b + 1] - points[a + 1];
    const ahead = (this.u - points[a]) * du + (this.v - points[a + 1]) * dv;
    const along = within(ahead / (du * du + dv * dv), 0, 1);
    const pu = along < 1 ? points[a] + along * du : points[b];
    const pv = along < 1 ? points[a + 1] + along * dv : points[b + 1];
    const nearer = this.gain(pu, pv);
    if (!(nearer > 0 || (nearer === 0 && edge < this.edge))) return;
    this.edge = edge;
    this.along = along;
    this.bestU = pu;
    this.bestV = pv;
  }
}
