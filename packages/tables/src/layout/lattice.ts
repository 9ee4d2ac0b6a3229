/** The grid that the distinct coordinates of some rows span. */
export interface Lattice {
  /** The distinct coordinates of each axis, ascending. */
  readonly knots: readonly Float64Array[];
  /** The flat index of each row's node, with the last axis running fastest. */
  readonly nodeOf: Float64Array;
  /** The first row at each node, or −1 where there is none. */
  readonly rowAt: Int32Array;
}

/** The least share of a grid's nodes that rows must fill: unasked, and where a grid is asked for. */
export const GRID_SHARE = { found: 0.8, asked: 0.1 } as const;

function distinct(values: Float64Array): { knots: Float64Array; rank: Map<number, number> } {
  const knots = Float64Array.from(new Set(values)).sort();
  return { knots, rank: new Map(Array.from(knots, (value, i) => [value, i])) };
}

/**
 * The grid of some rows, given as a column for each axis, if they stand on at least `share` of its
 * nodes. A line that only one stray point lies on is no grid line, however full the others are.
 */
export function findGrid(columns: readonly Float64Array[], share: number): Lattice | undefined {
  const axes = columns.map(distinct);
  const size = axes.reduce((product, { knots }) => product * knots.length, 1);
  const rowCount = columns[0].length;
  if (rowCount < share * size) return undefined;
  const nodeOf = new Float64Array(rowCount);
  const rowAt = new Int32Array(size).fill(-1);
  const onLine = axes.map(({ knots }) => new Int32Array(knots.length));
  const lines = new Int32Array(axes.length);
  let present = 0;
  for (let row = 0; row < rowCount; row++) {
    let node = 0;
    for (let k = 0; k < axes.length; k++) {
      lines[k] = axes[k].rank.get(columns[k][row]) as number;
      node = node * onLine[k].length + lines[k];
    }
    nodeOf[row] = node;
    if (rowAt[node] >= 0) continue;
    rowAt[node] = row;
    for (let k = 0; k < axes.length; k++) onLine[k][lines[k]]++;
    present++;
  }
  const stray = onLine.some((counts) => size > 2 * counts.length && counts.includes(1));
  if (present < share * size || stray) return undefined;
  return { knots: axes.map(({ knots }) => knots), nodeOf, rowAt };
}
