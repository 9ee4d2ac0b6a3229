import { IN_GAP, Locator } from '../mesh/locator.js';
import { doubleArea, type Frame, pointIn, SOLID } from '../mesh/mesh.js';
import { tileOrder } from '../mesh/query-order.js';
import { rangeOf } from '../numeric/arrays.js';
import { settle } from '../numeric/rounding.js';
import type {
  Coordinate,
  Extrapolation,
  Output,
  Report,
  StoredInterpolant,
} from '../scheme/common-types.js';
import { refuse } from '../scheme/errors.js';
import { readCoordinate } from '../scheme/queries.js';
import { forwardToOriginal, lazyList, markOriginal } from '../scheme/results.js';
import { store } from '../storage/store.js';
import { type Holds, holdingPlane, refuseQuery, valueBeyond } from '../surface/beyond.js';
import { constantLimits, type PlaneBounds } from '../surface/plane-bounds.js';
import { withSurfaceQueries } from '../surface/queries.js';
import type {
  Hessian,
  ScatteredResult,
  ScatteredSurface,
  TrianglePiece,
} from '../surface/types.js';
import { continuedGradient } from './continued-gradient.js';
import { GapFinder } from './gaps.js';
import { continuedHessian, hessianIn } from './hessian.js';
import type { Field, TriangleForm } from './problem.js';
import { commonRange, cornerSize, neighbourhoodRanges, type Ranges } from './ranges.js';
import { nextNaN, paintRaster } from './raster.js';

/** All that makes a surface through scattered sites. */
export interface ScatteredParts extends Field, PlaneBounds {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly frame: Frame;
  readonly form: TriangleForm;
  readonly extrapolate: Extrapolation;
  readonly report: Report;
}

const BLOCK = 1024;
type Places = ArrayLike<Coordinate>;

/** The surface that every scattered scheme returns: look-up and extrapolation over a form. */
export class PiecewiseTriangles implements ScatteredResult {
  readonly kind = 'scattered' as const;
  readonly domain: ScatteredSurface['domain'];
  readonly report: Report;
  readonly #parts: ScatteredParts;
  readonly #locator: Locator;
  readonly #gaps: GapFinder;
  readonly #holds: Holds;
  readonly #ranges: Ranges;

  static {
    forwardToOriginal(PiecewiseTriangles.prototype, (value) => #parts in value);
  }

  /** `ranges` are those of `'between'`, if a build has them already. */
  constructor(parts: ScatteredParts, ranges?: Ranges) {
    markOriginal(this);
    this.domain = Object.freeze({
      x: Object.freeze(rangeOf(parts.x)),
      y: Object.freeze(rangeOf(parts.y)),
    });
    this.report = parts.report;
    this.#parts = parts;
    this.#locator = new Locator(parts.mesh, parts.frame.slack);
    this.#gaps = new GapFinder(parts.mesh, parts.frame.slack);
    const positive = parts.report.shapes.includes('positive');
    this.#holds = { floor: parts.floor, ceiling: parts.ceiling, positive };
    this.#ranges = parts.report.shapes.includes('between')
      ? (ranges ?? neighbourhoodRanges(parts))
      : commonRange(...constantLimits(parts, positive));
  }

  at(x: Coordinate, y: Coordinate): number {
    return this.#query(readCoordinate('x', x), readCoordinate('y', y), -1, this.#parts.extrapolate);
  }

  gradient(atX: Coordinate, atY: Coordinate): [number, number] {
    const [x, y] = [readCoordinate('x', atX), readCoordinate('y', atY)];
    const { frame, extrapolate } = this.#parts;
    const triangle = this.#locate(x, y);
    if (triangle >= 0) return this.#gradientIn(triangle);
    if (triangle === IN_GAP || this.#gapSite(x, y) >= 0) return [NaN, NaN];
    const value = this.#query(x, y, -1, extrapolate);
    if (Number.isNaN(value)) return [NaN, NaN];
    const linear = extrapolate === 'linear';
    const plane = linear && holdingPlane(value, x, y, this.#holds);
    if (plane) return [plane.slopeX, plane.slopeY];
    const [u, v] = this.#place(x, y);
    const nearest = this.#locator.nearest(u, v, Infinity);
    const [inU, inV] = continuedGradient(this.#parts, linear, nearest, this.#locator.weights, u, v);
    return [inU / frame.width, inV / frame.height];
  }

  hessian(atX: Coordinate, atY: Coordinate): Hessian {
    const [x, y] = [readCoordinate('x', atX), readCoordinate('y', atY)];
    const { width, height } = this.#parts.frame;
    const [uu, uv, vv] = this.#hessianInFrame(x, y);
    return [uu / width / width + 0, uv / width / height + 0, vv / height / height + 0];
  }

  evaluate(xs: Places, ys: Places, options?: { out?: undefined }): Float64Array;
  evaluate<T extends Output>(xs: Places, ys: Places, options: { out: T }): T;
  evaluate(queryX: Places, queryY: Places, options: { out?: Output } = {}): Output {
    const rule = this.#parts.extrapolate;
    return withSurfaceQueries(queryX, queryY, options, true, (xs, ys, out) => {
      if (out.length < 8192 || this.#parts.x.length < 4096) {
        for (let n = 0; n < out.length; n++) out[n] = this.#query(xs[n], ys[n], n, rule);
        return;
      }
      // A large mesh does not fit in the cache, so it is visited one tile at a time.
      const order = tileOrder(xs, ys, this.#parts.frame);
      const [blockX, blockY] = [new Float64Array(BLOCK), new Float64Array(BLOCK)];
      for (let from = 0; from < order.length; from += BLOCK) {
        const block = order.subarray(from, from + BLOCK);
        for (let k = 0; k < block.length; k++) {
          blockX[k] = xs[block[k]];
          blockY[k] = ys[block[k]];
        }
        for (let k = 0; k < block.length; k++)
          blockX[k] = this.#query(blockX[k], blockY[k], block[k], rule);
        for (let k = 0; k < block.length; k++) out[block[k]] = blockX[k];
      }
    });
  }

  resample(xs: Places, ys: Places, options?: { out?: undefined }): Float64Array;
  resample<T extends Output>(xs: Places, ys: Places, options: { out: T }): T;
  resample(queryX: Places, queryY: Places, options: { out?: Output } = {}): Output {
    // A raster nearly always has corners outside the hull, and that is no mistake.
    const rule = this.#parts.extrapolate === 'error' ? 'nan' : this.#parts.extrapolate;
    return withSurfaceQueries(queryX, queryY, options, false, (xs, ys, out) => {
      if (this.#parts.extrapolate !== 'nan' && (xs.includes(NaN) || ys.includes(NaN))) {
        refuseQuery(xs.find(Number.isNaN) ?? xs[0], ys.find(Number.isNaN) ?? ys[0], -1, '');
      }
      const { mesh, form, frame } = this.#parts;
      const us = xs.map((x) => (x - frame.left) / frame.width);
      const vs = ys.map((y) => (y - frame.bottom) / frame.height);
      out.fill(NaN);
      if (out.length > mesh.states.length) paintRaster(mesh, form, us, vs, this.#ranges, out);
      for (let n = nextNaN(out, 0); n < out.length; n = nextNaN(out, n + 1)) {
        out[n] = this.#query(xs[n % xs.length], ys[Math.floor(n / xs.length)], -1, rule);
      }
    });
  }

  integral(...limits: unknown[]): number {
    if (limits.some((limit) => limit !== undefined)) {
      refuse(
        'invalid-query',
        'The integral of scattered sites takes no limits. Call integral(), or resample them on a grid.',
      );
    }
    const {
      mesh: { points, corners, states },
      form,
      frame,
    } = this.#parts;
    let [total, part] = [0, 0];
    for (let t = 0; t < states.length; t++) {
      if (states[t] === SOLID)
        part +=
          form.mean(t) * doubleArea(points, corners[3 * t], corners[3 * t + 1], corners[3 * t + 2]);
      // Summing in parts keeps the rounding of millions of terms small.
      if (t % 1024 === 1023) [total, part] = [total + part, 0];
    }
    return ((total + part) / 2) * frame.width * frame.height;
  }

  knots(): { x: Float64Array; y: Float64Array } {
    return { x: this.#parts.x.slice(), y: this.#parts.y.slice() };
  }

  triangles(): Int32Array {
    const { corners, states } = this.#parts.mesh;
    return corners.filter((_, edge) => states[Math.floor(edge / 3)] === SOLID);
  }

  pieces(): Iterable<TrianglePiece> | undefined {
    return this.#parts.form.nets && lazyList(() => this.#eachPiece());
  }

  toJSON(): StoredInterpolant<'scattered'> {
    const { x, y, z, frame, mesh, floor, ceiling, extrapolate, form } = this.#parts;
    const { corners: triangles, states, convex } = mesh;
    const rescaled = frame.width !== frame.height;
    const fields = { x, y, z, rescaled, triangles, states, convex, floor, ceiling };
    return store('scattered', this.report, {
      ...fields,
      extrapolate: [extrapolate, extrapolate],
      form: form.store(),
    });
  }

  *#eachPiece(): Generator<TrianglePiece> {
    const { mesh, form, report } = this.#parts;
    const between = report.shapes.includes('between');
    for (let t = 0; t < mesh.states.length; t++) {
      if (mesh.states[t] !== SOLID) continue;
      for (const { corners, values } of form.nets?.(t) ?? []) {
        const [a, b, c] = corners.map((weights) => this.#pointIn(t, weights));
        // The limiter leaves rounding past the range of 'between' in the control values too.
        const settled = between && values.map((row) => row.map((value) => this.#settled(t, value)));
        yield { corners: [a, b, c], values: settled || values };
      }
    }
  }

  #pointIn(triangle: number, weights: ArrayLike<number>): [number, number] {
    const { x, y, mesh } = this.#parts;
    return pointIn(x, y, mesh, triangle, weights);
  }

  #locate(x: number, y: number): number {
    const { left, bottom, width, height } = this.#parts.frame;
    return this.#locator.locate((x - left) / width, (y - bottom) / height);
  }

  #valueIn(triangle: number): number {
    const { ends, stride } = this.#ranges;
    // Read first, so that the wait for memory passes while the value is worked out.
    const low = ends[triangle * stride];
    const high = ends[triangle * stride + 1];
    const value = this.#parts.form.value(triangle, this.#locator.weights);
    return value >= low && value <= high ? value : this.#settled(triangle, value);
  }

  /** A value of a triangle, moved into its range if only rounding put it outside. */
  #settled(triangle: number, value: number): number {
    const { ends, stride } = this.#ranges;
    const [low, high] = [ends[triangle * stride], ends[triangle * stride + 1]];
    const held = settle(value, low, high, cornerSize(this.#parts, triangle));
    if (held >= low && held <= high) return held;
    // Control values may be far larger than the sites' own, as on a triangle with three zeros.
    const controls = this.#parts.form.nets?.(triangle).flatMap((net) => net.values.flat()) ?? [];
    return settle(value, low, high, Math.max(0, ...controls.map(Math.abs)));
  }

  #hessianInFrame(x: number, y: number): Hessian {
    const { extrapolate } = this.#parts;
    const triangle = this.#locate(x, y);
    if (triangle >= 0) return hessianIn(this.#parts, triangle, [...this.#locator.weights]);
    if (Number.isNaN(this.gradient(x, y)[0])) return [NaN, NaN, NaN];
    const linear = extrapolate === 'linear';
    if (linear && holdingPlane(this.at(x, y), x, y, this.#holds)) return [0, 0, 0];
    const [u, v] = this.#place(x, y);
    const nearest = this.#locator.nearest(u, v, Infinity);
    return continuedHessian(this.#parts, linear, nearest, [...this.#locator.weights], u, v);
  }

  #gradientIn(triangle: number): [number, number] {
    const { form, frame } = this.#parts;
    const [inU, inV] = form.gradient(triangle, this.#locator.weights);
    return [inU / frame.width, inV / frame.height];
  }

  /** `position` is the query's place in a batch, or −1. */
  #query(x: number, y: number, position: number, rule: Extrapolation): number {
    const triangle = this.#locate(x, y);
    if (triangle >= 0) return this.#valueIn(triangle);
    const { mesh, x: xs, y: ys, z } = this.#parts;
    const site =
      triangle === IN_GAP ? mesh.corners[this.#locator.cornerInGap] : this.#gapSite(x, y);
    // A site with only gaps around it keeps its value.
    if (site >= 0) return xs[site] === x && ys[site] === y ? z[site] : NaN;
    return rule === 'nan' ? NaN : this.#outside(x, y, position, rule);
  }

  #place(x: number, y: number): [number, number] {
    const { left, bottom, width, height } = this.#parts.frame;
    return [(x - left) / width, (y - bottom) / height];
  }

  #gapSite(x: number, y: number): number {
    const { left, bottom, width, height } = this.#parts.frame;
    return this.#gaps.siteNear((x - left) / width, (y - bottom) / height);
  }

  #outside(x: number, y: number, position: number, rule: Extrapolation): number {
    if (rule === 'error' || !Number.isFinite(x + y)) {
      refuseQuery(
        x,
        y,
        position,
        this.#parts.mesh.convex ? 'the hull of the sites' : 'the triangles',
      );
    }
    const triangle = this.#locator.nearest(...this.#place(x, y), Infinity);
    if (triangle < 0) return NaN;
    const [edgeX, edgeY] = this.#pointIn(triangle, this.#locator.weights);
    const edge = {
      x: edgeX,
      y: edgeY,
      value: this.#valueIn(triangle),
      gradient: () => this.#gradientIn(triangle),
    };
    return valueBeyond(rule, edge, x, y, this.#holds);
  }
}
