import type { Bound, Survey } from 'shapekeep/plot';
import { extent, formatPlace, padded, roundValues, shorten } from 'shapekeep/plot';
import { type Caption, type Limit, segmentsOf, type Vector } from '../three/model.js';

const HEIGHT = 0.48;
/** The corners of a floor in order, as signs of x and y. */
const CORNERS = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
] as const;

/** The box that holds the data, and the bounds near them, in 3D. It is the same for every scheme. */
export class Box {
  readonly origin: Vector;
  readonly scale: Vector;
  /** The bounds that are near enough to show without flattening the surface. */
  readonly near: readonly Bound[];
  private readonly half: Vector;
  private readonly setting: Survey;

  constructor(setting: Survey, bounds: readonly Bound[]) {
    const { x, y, z, aspect } = setting;
    const [low, high] = padded(padded(z.range, 0), 1);
    const heightsOf = (bound: Bound): number[] =>
      x.range.flatMap((across) => y.range.map((down) => bound.at(across, down)));
    this.near = bounds.filter((bound) => {
      const [least, most] = extent([heightsOf(bound)]);
      return least <= high && most >= low;
    });
    const reach = this.near.flatMap(heightsOf).map((at) => Math.min(high, Math.max(low, at)));
    const ranges = [x.range, y.range, padded(extent([z.range, reach]), 0)];
    const sides = [Math.min(1, 1 / aspect), Math.min(1, aspect), HEIGHT];
    const each = (rule: (axis: number) => number): Vector => [rule(0), rule(1), rule(2)];
    this.origin = each((k) => ranges[k][0] / 2 + ranges[k][1] / 2);
    this.scale = each((k) => sides[k] / (ranges[k][1] - ranges[k][0]));
    this.half = each((k) => sides[k] / 2);
    this.setting = setting;
  }

  place(x: number, y: number, z: number): Vector {
    const { origin, scale } = this;
    return [(x - origin[0]) * scale[0], (y - origin[1]) * scale[1], this.height(z)];
  }

  height(z: number): number {
    return (z - this.origin[2]) * this.scale[2];
  }

  /** Where a bound meets the box's four upright edges. */
  pane(bound: Bound): Vector[] {
    return CORNERS.map(([across, down]) => {
      const [x, y] = [this.setting.x.range[(across + 1) / 2], this.setting.y.range[(down + 1) / 2]];
      return this.place(x, y, bound.at(x, y));
    });
  }

  limit(bound: Bound): Limit {
    const [a, b, c] = this.pane(bound);
    const [slopeX, slopeY] = [(b[2] - a[2]) / (b[0] - a[0]), (c[2] - b[2]) / (c[1] - b[1])];
    return { height: (a[2] + c[2]) / 2, slopeX, slopeY, side: bound.side };
  }

  /** The floor and the four posts. */
  edges(): Float32Array {
    const [x, y, z] = this.half;
    const floor = CORNERS.map(([across, down]) => [across * x, down * y, -z]);
    const posts = floor.flatMap((foot) => segmentsOf([foot, foot.with(2, z)]));
    return Float32Array.from([...segmentsOf([...floor, floor[0]]), ...posts]);
  }

  /** The name and the range of each axis. */
  captions(): Caption[] {
    const [x, y, z] = this.half;
    const sides = [-1, 1];
    const onFloor = [this.setting.x, this.setting.y].flatMap((axis, k) => {
      const ticks = axis.kind === 'date' ? axis.range : roundValues(axis.range, 6);
      const beside = (along: number, out: number): Vector[] =>
        sides.map((side) => (k ? [side * (x + out), along, -z] : [along, side * (y + out), -z]));
      const marks = [ticks[0], ticks[ticks.length - 1]].map((at) => ({
        text: formatPlace(axis, at),
        places: beside((at - this.origin[k]) * this.scale[k], axis.kind === 'date' ? 0.18 : 0.09),
      }));
      const name = { text: shorten(axis.name ?? '', 90), places: beside(0, 0.16) };
      return [...marks, name].map((caption): Caption => ({ ...caption, prefer: 'low' }));
    });
    // Low on the post, a height would run into the floor's captions.
    const marks = roundValues(padded(this.setting.z.range, 0), 3).filter(
      (level) => this.height(level) > -z / 2 && this.height(level) <= 1.01 * z,
    );
    const onPost = marks.map(
      (level): Caption => ({
        text: formatPlace({ range: padded(this.setting.z.range, 0) }, level),
        places: CORNERS.map(([i, j]) => [i * (x + 0.05), j * (y + 0.05), this.height(level)]),
        prefer: 'left',
      }),
    );
    return [...onFloor, ...onPost];
  }
}
