// Where a table's values lie in one flat array. The last axis runs fastest.

/** The most axes. A cubic cell on six has 4096 control values. */
export const MOST_AXES = 6;

/** An axis of a flat table. */
export interface Axis {
  /** Strictly ascending. With a period, the last is the first again. */
  readonly knots: Float64Array;
  /** How many nodes apart two neighbours along it are. */
  readonly stride: number;
}

/** How many nodes there are on axes of these sizes. */
export function countNodes(sizes: readonly number[]): number {
  return sizes.reduce((count, size) => count * size, 1);
}

/** The stride of each axis. */
export function stridesOf(sizes: readonly number[]): number[] {
  return sizes.map((_, k) => countNodes(sizes.slice(k + 1)));
}

/** A node's index along each axis. */
export function indicesOf(sizes: readonly number[], node: number): number[] {
  return stridesOf(sizes).map((stride, k) => Math.floor(node / stride) % sizes[k]);
}

/** The axes that these knots make. */
export function layOut(knots: readonly Float64Array[]): Axis[] {
  const strides = stridesOf(knots.map(({ length }) => length));
  return knots.map((along, k) => ({ knots: along, stride: strides[k] }));
}

/** Every sum of one offset from each list, with the last list running fastest. */
export function allSums(lists: readonly ArrayLike<number>[]): Int32Array {
  let sums = new Int32Array(1);
  for (const list of lists) {
    const next = new Int32Array(sums.length * list.length);
    for (let i = 0, n = 0; i < sums.length; i++)
      for (let j = 0; j < list.length; j++) next[n++] = sums[i] + list[j];
    sums = next;
  }
  return sums;
}

/** The table made of some lines of another: `lines[k]` lists those to take along axis k. */
export function takeLines(
  values: Float64Array,
  strides: readonly number[],
  lines: readonly (readonly number[])[],
): Float64Array {
  const places = allSums(lines.map((along, k) => along.map((i) => i * strides[k])));
  const taken = new Float64Array(places.length);
  for (let n = 0; n < taken.length; n++) taken[n] = values[places[n]];
  return taken;
}
