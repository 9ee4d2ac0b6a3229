/** The grid that the distinct coordinates of some rows span. */
export interface Lattice {
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** The flat index, `j * nx + i`, of each row's node. */
  readonly nodeOf: Float64Array;
  /** The first row at each node, or −1 where there is none. */
  readonly rowAt: Int32Array;
}

/** The least share of a grid's nodes that rows must fill: unasked, and for a grid scheme by name. */
export const GRID_SHARE = { found: 0.8, asked: 0.1 } as const;

function distinct(values: Float64Array): { knots: Float64Array; rank: Map<number, number> } {
  const knots = Float64Array.from(new Set(values)).sort();
  return { knots, rank: new Map(Array.from(knots, (value, i) => [value, i])) };
}

/**
 * The grid of some rows, if they stand on at least `share` of its nodes. A line that only one stray
 * point lies on is no grid line, however full the others are.
 */
export function findGrid(xs: Float64Array, ys: Float64Array, share: number): Lattice | undefined {
  const [across, down] = [distinct(xs), distinct(ys)];
  const [width, height] = [across.knots.length, down.knots.length];
  const needed = share * width * height;
  if (xs.length < needed) return undefined;
  const nodeOf = new Float64Array(xs.length);
  const rowAt = new Int32Array(width * height).fill(-1);
  const [inColumn, inRow] = [new Int32Array(width), new Int32Array(height)];
  let present = 0;
  for (let row = 0; row < xs.length; row++) {
    const i = across.rank.get(xs[row]) as number;
    const j = down.rank.get(ys[row]) as number;
    const node = j * width + i;
    nodeOf[row] = node;
    if (rowAt[node] >= 0) continue;
    rowAt[node] = row;
    inColumn[i]++;
    inRow[j]++;
    present++;
  }
  const stray = (height > 2 && inColumn.includes(1)) || (width > 2 && inRow.includes(1));
  if (present < needed || stray) return undefined;
  return { x: across.knots, y: down.knots, nodeOf, rowAt };
}
