// The option `missing: 'bridge'`, on any number of axes.

/** One axis of a flat array of values. */
export interface BridgeAxis {
  readonly knots: Float64Array;
  /** How far apart two neighbours along it are. */
  readonly stride: number;
  /** 1 to keep the values increasing along it, −1 decreasing, 0 neither. */
  readonly direction: number;
  /** If it is set, the last line is the first again, and a bridge may cross it. */
  readonly period?: number;
}

/** Calls `visit` with the first node of each line along an axis. */
export function eachLine(
  { knots, stride }: Pick<BridgeAxis, 'knots' | 'stride'>,
  nodes: number,
  visit: (first: number) => void,
): void {
  for (let start = 0; start < nodes; start += stride * knots.length)
    for (let first = start; first < start + stride; first++) visit(first);
}

/** Adds to each missing node the straight line between its known neighbours along one axis. */
function addLines(
  axis: BridgeAxis,
  values: Float64Array,
  maxGap: number,
  means: Float64Array,
  weights: Float64Array,
): void {
  const { knots, stride, period } = axis;
  const cells = knots.length - 1;
  const place = (i: number): number =>
    i > cells ? knots[i - cells] + (period as number) : knots[i];
  eachLine(axis, values.length, (start) => {
    const at = (i: number): number => start + (i > cells ? i - cells : i) * stride;
    // Where the seam is missing, the line goes on to the first known node beyond it.
    const end = period !== undefined && Number.isNaN(values[start]) ? 2 * cells : cells;
    for (let to = 0, from = -1; to <= end && from < cells; to++) {
      if (Number.isNaN(values[at(to)])) continue;
      const width = place(to) - knots[from];
      for (let i = from + 1; width <= maxGap * (1 + 1e-12) && i < to; i++) {
        const [first, last] = [values[at(from)], values[at(to)]];
        const value = first + ((place(i) - knots[from]) / width) * (last - first);
        // A line's error grows with the nodes to either side; counting them keeps units out of it.
        const weight = 1 / ((i - from) * (to - i));
        for (const node of i === cells ? [at(i), start] : [at(i)]) {
          weights[node] += weight;
          means[node] += (weight / weights[node]) * (value - means[node]);
        }
      }
      from = to;
    }
  });
}

/**
 * Moves each new value to the right side of all values that come before it in the kept directions.
 * With `sign` −1 the order is reversed, and only the caller's own values count.
 */
function keepOrder(
  axes: readonly BridgeAxis[],
  values: Float64Array,
  filled: Float64Array,
  sign: number,
): void {
  const levels = values.map((value, node) =>
    Number.isNaN(value) || (sign < 0 && filled[node]) ? -Infinity : sign * value,
  );
  for (const axis of axes.filter(({ direction }) => direction)) {
    const { knots, stride } = axis;
    const step = sign * axis.direction * stride;
    eachLine(axis, values.length, (first) => {
      let node = step > 0 ? first : first + (knots.length - 1) * stride;
      for (let i = 1; i < knots.length; i++, node += step)
        levels[node + step] = Math.max(levels[node + step], levels[node]);
    });
  }
  for (let node = 0; node < values.length; node++)
    if (filled[node] && sign * values[node] < levels[node]) values[node] = sign * levels[node];
}

/**
 * Fills each NaN that has known values on both sides of it, along some axis and within `maxGap`, with
 * a mean of those lines. That keeps bounds but for rounding, which `hold` removes. The directions are
 * kept too if the known values allow it: each line of them can be in order while no value fits the gap
 * between two lines.
 */
export function bridgeTable(
  axes: readonly BridgeAxis[],
  values: Float64Array,
  maxGap: number,
  hold: (value: number, node: number) => number,
): void {
  const [means, weights] = [0, 0].map(() => new Float64Array(values.length));
  for (const axis of axes) addLines(axis, values, maxGap, means, weights);
  for (let node = 0; node < values.length; node++)
    if (weights[node]) values[node] = hold(means[node], node);
  if (axes.some(({ direction }) => direction))
    for (const sign of [-1, 1]) keepOrder(axes, values, weights, sign);
}
