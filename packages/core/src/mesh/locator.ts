import { EdgeLadder } from './edge-ladder.js';
import { GAP, type Mesh, SOLID } from './mesh.js';
import { Outline } from './outline.js';

/** What `locate` returns in place of a triangle. */
export const OUTSIDE = -1;
export const IN_GAP = -2;
/** A walk has ended at the outline or in a triangle of no area, and the point may yet be elsewhere. */
const STUCK = -3;
const TOO_LONG = -4;

/** A longer walk is crossing thin triangles, or circling on a mesh that is not Delaunay's. */
const MAX_STEPS = 64;

/**
 * Finds the triangle under a point. A grid gives a triangle nearby, and a short walk does the rest.
 * Where that fails, an {@link EdgeLadder} gives the start.
 */
export class Locator {
  /** The barycentric coordinates of the point that was found last. */
  readonly weights: Float64Array = new Float64Array(3);
  /** After IN_GAP: the edge that starts at the corner nearest to the point. */
  cornerInGap: number = 0;
  private readonly mesh: Mesh;
  private readonly slack: number;
  private readonly columns: number;
  private readonly rows: number;
  private readonly scales: Float64Array;
  private readonly starts: Int32Array;
  private ladder?: EdgeLadder;
  private outline?: Outline;

  constructor(mesh: Mesh, slack: number) {
    const { points, corners } = mesh;
    const size = [0, 0];
    for (let k = 0; k < points.length; k++) if (points[k] > size[k & 1]) size[k & 1] = points[k];
    const cells = corners.length / 3;
    this.mesh = mesh;
    this.slack = slack;
    this.columns = Math.min(Math.ceil(Math.sqrt((cells * size[0]) / size[1])), cells);
    this.rows = Math.ceil(cells / this.columns);
    this.scales = Float64Array.of(this.columns / size[0], this.rows / size[1]);
    const starts = new Int32Array(this.columns * this.rows).fill(-1);
    const centre = (first: number, axis: number): number =>
      (points[2 * corners[first] + axis] +
        points[2 * corners[first + 1] + axis] +
        points[2 * corners[first + 2] + axis]) /
      3;
    for (let t = 0; t < cells; t++) starts[this.cellOf(centre(3 * t, 0), centre(3 * t, 1))] = t;
    // An empty cell takes the triangle of a neighbour along its row, or failing that its column.
    for (const step of [1, -1, this.columns, -this.columns]) {
      for (let n = 0; n < starts.length; n++) {
        const cell = step > 0 ? n : starts.length - 1 - n;
        const wraps = Math.abs(step) === 1 && this.columns > 1 && n % this.columns === 0;
        if (starts[cell] < 0 && !wraps && n >= Math.abs(step)) starts[cell] = starts[cell - step];
      }
    }
    this.starts = starts;
  }

  /** The solid triangle that holds a point, or is within rounding of it; else OUTSIDE or IN_GAP. */
  locate(u: number, v: number): number {
    if (!(Math.abs(u) + Math.abs(v) < 4)) return OUTSIDE;
    const found = this.walk(this.starts[this.cellOf(u, v)], u, v);
    return found >= 0 ? found : this.search(found, u, v);
  }

  /**
   * The solid triangle with the nearest point within `reach`; else OUTSIDE. The point must be outside
   * them, or within rounding of the triangle `holder`.
   */
  nearest(u: number, v: number, reach: number, holder: number = -1): number {
    this.outline ??= new Outline(this.mesh, SOLID);
    const triangle = this.outline.nearest(u, v, reach, holder);
    if (triangle < 0) return OUTSIDE;
    this.weights.set(this.outline.weights);
    return triangle;
  }

  /** Goes on from a walk that found no solid triangle. */
  private search(walked: number, u: number, v: number): number {
    if (walked === OUTSIDE) return OUTSIDE;
    if (walked === IN_GAP) {
      const near = this.nearest(u, v, 4 * this.slack);
      return near < 0 ? IN_GAP : near;
    }
    this.ladder ??= new EdgeLadder(this.mesh);
    const holder = this.ladder.triangleAt(u, v);
    if (walked === TOO_LONG && holder >= 0) {
      const found = this.walk(holder, u, v);
      if (found > STUCK) return found < 0 ? this.search(found, u, v) : found;
    }
    const near = this.nearest(u, v, 4 * this.slack, holder);
    if (near >= 0 || this.mesh.states[holder] !== GAP) return near;
    this.cornerInGap = 3 * holder;
    return IN_GAP;
  }

  private walk(start: number, u: number, v: number): number {
    const { points, corners, twins, states, convex } = this.mesh;
    let t = start;
    for (let step = 0; step < MAX_STEPS; step++) {
      const first = 3 * t;
      const a = corners[first] << 1;
      const b = corners[first + 1] << 1;
      const c = corners[first + 2] << 1;
      const au = points[a] - u;
      const av = points[a + 1] - v;
      const bu = points[b] - u;
      const bv = points[b + 1] - v;
      const cu = points[c] - u;
      const cv = points[c + 1] - v;
      // Both triangles of an edge get the same number for it, with opposite signs: none can miss a point.
      const wa = bu * cv - bv * cu;
      const wb = cu * av - cv * au;
      const wc = au * bv - av * bu;
      const total = wa + wb + wc;
      if (wa >= 0 && wb >= 0 && wc >= 0) {
        if (states[t] !== SOLID || !(total > 0)) {
          this.cornerInGap = first + (wa >= wb && wa >= wc ? 0 : wb >= wc ? 1 : 2);
          return states[t] === GAP ? IN_GAP : STUCK;
        }
        this.weights[0] = wa / total;
        this.weights[1] = wb / total;
        this.weights[2] = wc / total;
        return t;
      }
      const exit = wc <= wa && wc <= wb ? 0 : wa <= wb ? 1 : 2;
      const twin = twins[first + exit];
      if (twin < 0) {
        // No edge is longer than 2, so an area this negative puts the point clear of the hull.
        if (convex && Math.min(wa, wb, wc) < -8 * this.slack) return OUTSIDE;
        return STUCK;
      }
      t = (twin / 3) | 0;
    }
    return TOO_LONG;
  }

  private cellOf(u: number, v: number): number {
    const across = u * this.scales[0];
    const up = v * this.scales[1];
    const column = across > 0 ? (across < this.columns ? across | 0 : this.columns - 1) : 0;
    const row = up > 0 ? (up < this.rows ? up | 0 : this.rows - 1) : 0;
    return row * this.columns + column;
  }
}
