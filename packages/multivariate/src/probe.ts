import { IntervalIndex, settle } from '@shapekeep/core/authoring';
import {
  contract,
  contractCorners,
  nearEnd,
  netReader,
  type TableForm,
  WEIGHTS,
  weigh,
} from './form.js';

/** What a value must satisfy exactly. */
export interface Limits {
  /** The constant bounds, infinite where there is none. */
  readonly low: number;
  readonly high: number;
  /** Whether it lies within the values at the corners of its cell, or on a grid line of its face. */
  readonly between: boolean;
}

/** Evaluates a form at one point of its domain. Each table has its own, and reuses it for every query. */
export class Probe {
  readonly form: TableForm;
  readonly limits: Limits;
  readonly indexes: readonly IntervalIndex[];
  /** Set this, with a coordinate for each axis of the form, and then call `value`. */
  readonly point: Float64Array;
  /** The order of the derivative along each axis that `derivative` gives. */
  readonly orders: Int32Array;
  readonly #wraps: readonly boolean[];
  readonly #cell: Int32Array;
  /** Where the cell's corners are in the nodes: the nearest first, and those across the first axis last. */
  readonly #corners: Int32Array;
  /** Has the bit of each axis along which the point is on a grid line. */
  #onLines = 0;
  readonly #weights: Float64Array;
  readonly #room: Float64Array;
  #netOf?: ReturnType<typeof netReader>;

  constructor(form: TableForm, limits: Limits, wraps: readonly boolean[]) {
    const count = form.axes.length;
    this.form = form;
    this.limits = limits;
    this.indexes = form.axes.map(({ knots }) => new IntervalIndex(knots));
    this.point = new Float64Array(count);
    this.orders = new Int32Array(count);
    this.#wraps = wraps;
    this.#cell = new Int32Array(count);
    this.#corners = new Int32Array(1 << count);
    this.#weights = new Float64Array(WEIGHTS);
    this.#room = new Float64Array(form.width << Math.max(count - 1, 0));
  }

  /** The value at the point, in a whole cell if it touches one. NaN if it does not, unless it is a node. */
  value(): number {
    const { point, indexes, form } = this;
    for (let k = 0; k < point.length; k++) {
      this.#cell[k] = indexes[k].locate(point[k]);
      this.orders[k] = 0;
    }
    this.#findCorners();
    let value = this.derivative();
    if (Number.isNaN(value) && this.#onLines && this.#moveToWholeCell()) value = this.derivative();
    const corners = this.#corners;
    if (this.#onLines === corners.length - 1) return form.nodes[corners[0]];
    let { low, high } = this.limits;
    if (this.limits.between) {
      low = high = form.nodes[corners[0]];
      // The farthest corners come first, since they mostly enclose the value.
      for (let c = corners.length - 1; c > 0 && (value < low || value > high); c--) {
        const corner = form.nodes[corners[c & ~this.#onLines]];
        low = Math.min(low, corner);
        high = Math.max(high, corner);
      }
    }
    return value < low || value > high ? settle(value, low, high, this.#size()) : value;
  }

  /** The derivative of the given `orders`, in the cell that `value` found. NaN if a corner is missing. */
  derivative(): number {
    const { axes, cubic, nodes, width } = this.form;
    const corners = this.#corners;
    const room = this.#room;
    const weights = this.#weights;
    if (axes.length === 0) return nodes[0];
    for (let k = 0, count = corners.length >> 1; k < axes.length; k++, count >>= 1) {
      const left = cubic ? 2 * count : 1;
      weigh(axes[k], cubic, this.#cell[k], this.point[k], this.orders[k], weights, 0);
      if (k > 0) contract(room, 0, count * left, count, left, weights, 0, room);
      else contractCorners(nodes, corners, width, weights, room);
    }
    return room[0];
  }

  /** The slope along one axis, in the cell that `value` found. */
  slope(axis: number): number {
    this.orders[axis]++;
    const slope = this.derivative();
    this.orders[axis]--;
    return slope;
  }

  #findCorners(): void {
    const { axes, width } = this.form;
    const corners = this.#corners;
    let first = 0;
    let onLines = 0;
    corners[0] = 0;
    for (let k = axes.length - 1, bit = 1; k >= 0; k--, bit <<= 1) {
      const { knots, stride } = axes[k];
      const near = nearEnd(knots, this.#cell[k], this.point[k]);
      first += (this.#cell[k] + near) * stride * width;
      if (this.point[k] === knots[this.#cell[k] + near]) onLines |= bit;
      for (let c = 0; c < bit; c++) corners[bit + c] = corners[c] + (1 - 2 * near) * stride * width;
    }
    for (let c = 0; c < corners.length; c++) corners[c] += first;
    this.#onLines = onLines;
  }

  /** Tries the cells on the other side of each grid line that the point is on, the seam among them. */
  #moveToWholeCell(): boolean {
    const { axes, nodes } = this.form;
    const [point, cell, onLines] = [this.point.slice(), this.#cell.slice(), this.#onLines];
    for (let crossed = 1; crossed <= onLines; crossed++) {
      if (crossed & ~onLines) continue;
      axes.forEach(({ knots }, k) => {
        const last = knots.length - 1;
        [this.point[k], this.#cell[k]] = [point[k], cell[k]];
        if (!((crossed >> (axes.length - 1 - k)) & 1)) return;
        if (point[k] === knots[cell[k]] && cell[k] > 0) this.#cell[k]--;
        else if (this.#wraps[k])
          [this.point[k], this.#cell[k]] =
            point[k] === knots[0] ? [knots[last], last - 1] : [knots[0], 0];
      });
      this.#findCorners();
      if (!this.#corners.some((corner) => Number.isNaN(nodes[corner]))) return true;
    }
    return false;
  }

  /** The size of the numbers that a value is made of. Under `'between'` the corners bound them all. */
  #size(): number {
    const { nodes } = this.form;
    const size = this.#corners.reduce((sum, corner) => sum + Math.abs(nodes[corner]), 0);
    if (this.limits.between) return size;
    this.#netOf ??= netReader(this.form);
    return this.#netOf(this.#cell).reduce((most, value) => Math.max(most, Math.abs(value)), size);
  }
}
