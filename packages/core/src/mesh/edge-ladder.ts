import { bisect } from '../numeric/arrays.js';
import { type Mesh, nextEdge } from './mesh.js';

/** One inner edge in 2 to this power is a rung, so a climb crosses about that many edges. */
const SPARSENESS = 5;

/** Chooses rungs as if at random, whatever pattern the numbers of the edges have, and the same each time. */
function isChosen(edge: number): boolean {
  const mixed = Math.imul(edge + 1, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> (32 - SPARSENESS) === 0;
}

/**
 * Finds the triangle under a point in about log² n steps, however thin the triangles are and whatever
 * holes they leave. A sample of the edges, and all those with the outside below them, are its rungs.
 * A segment tree gives the rung next below the point, and from there it climbs straight up.
 *
 * An edge spans its left end and not its right, so a point is taken as lying just right of where it is.
 */
export class EdgeLadder {
  private readonly mesh: Mesh;
  /** The distinct u of the rungs' ends. The strip after `cuts[k]` is node `cuts.length + k`. */
  private readonly cuts: Float64Array;
  /** The rungs of node n, whose parent is n >> 1, are those from `starts[n]` to `starts[n + 1]`. */
  private readonly starts: Int32Array;
  private readonly rungs: Int32Array;
  /** Whether a node's rungs have been put in order from the bottom up, which waits for its first use. */
  private readonly sorted: Uint8Array;

  constructor(mesh: Mesh) {
    const { corners, twins } = mesh;
    this.mesh = mesh;
    const chosen: number[] = [];
    for (let edge = 0; edge < corners.length; edge++) {
      // An edge that runs to the right has its triangle above it.
      if ((twins[edge] < 0 || isChosen(edge)) && this.startU(edge) < this.startU(nextEdge(edge)))
        chosen.push(edge);
    }
    const ends = new Float64Array(2 * chosen.length).map((_, k) =>
      this.startU(k & 1 ? nextEdge(chosen[k >> 1]) : chosen[k >> 1]),
    );
    this.cuts = ends
      .slice()
      .sort()
      .filter((u, k, all) => u !== all[k - 1]);
    const leaves = new Int32Array(ends.length).map((_, k) => this.leafAt(ends[k]));
    const eachNode = (visit: (node: number, edge: number) => void): void => {
      for (let k = 0; k < chosen.length; k++) {
        for (let from = leaves[2 * k], to = leaves[2 * k + 1]; from < to; from >>= 1, to >>= 1) {
          if (from & 1) visit(from++, chosen[k]);
          if (to & 1) visit(--to, chosen[k]);
        }
      }
    };
    const starts = new Int32Array(2 * this.cuts.length + 2);
    eachNode((node) => starts[node + 2]++);
    for (let node = 2; node < starts.length; node++) starts[node] += starts[node - 1];
    this.rungs = new Int32Array(starts[starts.length - 1]);
    eachNode((node, edge) => {
      this.rungs[starts[node + 1]++] = edge;
    });
    this.starts = starts;
    this.sorted = new Uint8Array(starts.length);
  }

  /** The triangle, solid or not, that holds a point to within rounding; else −1. */
  triangleAt(u: number, v: number): number {
    const { twins } = this.mesh;
    let floor = this.rungBelow(u, v);
    for (let left = twins.length; floor >= 0 && left > 0; left--) {
      const next = nextEdge(floor);
      const last = nextEdge(next);
      const roof = this.startU(last) <= u ? next : last;
      if (v <= this.height(roof, u)) return (floor / 3) | 0;
      floor = twins[roof];
    }
    return -1;
  }

  private rungBelow(u: number, v: number): number {
    const { cuts, starts, rungs } = this;
    if (!(u >= cuts[0])) return -1;
    let best = -1;
    let highest = -Infinity;
    for (let node = this.leafAt(u); node > 0; node >>= 1) {
      let from = starts[node];
      let to = starts[node + 1];
      if (to > from + 1 && !this.sorted[node]) {
        rungs.subarray(from, to).sort((a, b) => this.compare(a, b));
        this.sorted[node] = 1;
      }
      while (from < to) {
        const middle = (from + to) >> 1;
        const height = this.height(rungs[middle], u);
        if (height > v) {
          to = middle;
          continue;
        }
        from = middle + 1;
        // Rungs that meet under the point are equally high there, and a hole may lie between them.
        const close = Math.abs(height - highest) < 1e-14;
        if (close ? this.compare(rungs[middle], best) < 0 : height < highest) continue;
        highest = height;
        best = rungs[middle];
      }
    }
    return best;
  }

  /** Positive if rung a is above rung b. They never cross, but may meet at an end, so both ends count. */
  private compare(a: number, b: number): number {
    const from = Math.max(this.startU(a), this.startU(b));
    const to = Math.min(this.startU(nextEdge(a)), this.startU(nextEdge(b)));
    return this.height(a, from) - this.height(b, from) + (this.height(a, to) - this.height(b, to));
  }

  private leafAt(u: number): number {
    return this.cuts.length + bisect(this.cuts, u, 0, this.cuts.length - 1);
  }

  private startU(edge: number): number {
    return this.mesh.points[2 * this.mesh.corners[edge]];
  }

  /** The v of an edge at a u that it spans. */
  private height(edge: number, u: number): number {
    const { points, corners } = this.mesh;
    const a = 2 * corners[edge];
    const b = 2 * corners[nextEdge(edge)];
    const along = (u - points[a]) / (points[b] - points[a]);
    return points[a + 1] + along * (points[b + 1] - points[a + 1]);
  }
}
