import { pieceValue, ulp } from './curve-faults.js';

const EPSILON = Number.EPSILON;
const TS = [0, 1e-6, 1e-3, 0.1, 0.25, 0.4, 0.5, 0.6, 0.75, 0.9, 1 - 1e-3, 1 - 1e-6, 1];

/** A cell's value from its net by de Casteljau's algorithm: no kernel, and no clamping. */
export function cellValue({ values, weights }, u, v) {
  const rows = values.map((row, j) => pieceValue({ values: row, weights: weights[j] }, u));
  const sums = weights.map((row) => pieceValue({ values: row, weights: row.map(() => 1) }, u));
  return pieceValue({ values: rows, weights: sums }, v);
}

/** The corners of a cell, or on a grid line the ends of the edge. */
function faceCorners({ x0, x1, y0, y1, values }, x, y) {
  const rows = [y < y1 && values[0], y > y0 && values.at(-1)].filter(Boolean);
  return rows.flatMap((row) => [...(x < x1 ? [row[0]] : []), ...(x > x0 ? [row.at(-1)] : [])]);
}

function cellFault(surface, piece, shapes, { min, max }) {
  const { x0, x1, y0, y1, values } = piece;
  const [xs, ys] = [
    [x0, x1],
    [y0, y1],
  ].map(([a, b]) => TS.map((t) => (t === 1 ? b : a + t * (b - a))));
  const shown = surface.resample(xs, ys);
  const listed = surface.evaluate(
    ys.flatMap(() => xs),
    ys.flatMap((y) => xs.map(() => y)),
  );
  const noise = 64 * EPSILON * Math.max(...values.flat().map(Math.abs));
  const corners = [values[0], values.at(-1)].flatMap((row) => [row[0], row.at(-1)]);
  const back = 4 * ulp(Math.max(...corners.map(Math.abs), ...shown.map(Math.abs)));
  const sign = (axis) =>
    +shapes.includes(`increasing-${axis}`) || -shapes.includes(`decreasing-${axis}`);
  const bounds = [
    [1, min],
    [-1, max],
    [1, shapes.includes('positive') ? 0 : undefined],
  ];
  for (let k = 0; k < shown.length; k++) {
    const [i, j, value] = [k % TS.length, Math.floor(k / TS.length), shown[k]];
    const [x, y] = [xs[i], ys[j]];
    const fault = (what) => `${what} at (${x}, ${y}): ${value}`;
    if (value !== surface.at(x, y) || value !== listed[k])
      return fault('at, evaluate and resample differ');
    if (k % 7 === 0 && x < x1 && y < y1) {
      const raw = cellValue(piece, (x - x0) / (x1 - x0), (y - y0) / (y1 - y0));
      if (!(Math.abs(value - raw) <= noise)) return fault(`the piece gives ${raw}`);
    }
    if (shapes.includes('between')) {
      const face = faceCorners(piece, x, y);
      if (value < Math.min(...face) || value > Math.max(...face)) return fault('an overshoot');
    }
    for (const [side, bound] of bounds) {
      if (typeof bound === 'number' && side * (value - bound) < 0) return fault('out of bounds');
      if (typeof bound !== 'object') continue;
      const terms = [bound.intercept, bound.slopeX * x, bound.slopeY * y];
      const slack = noise + 32 * EPSILON * Math.max(...terms.map(Math.abs));
      if (side * (value - terms[0] - terms[1] - terms[2]) < -slack)
        return fault('across the plane');
    }
    if (i > 0 && sign('x') * (shown[k - 1] - value) > back) return fault('a step back along x');
    if (j > 0 && sign('y') * (shown[k - TS.length] - value) > back)
      return fault('a step back along y');
  }
  return undefined;
}

/** The value and the slope across the edge u = 0 or 1 of a cell, at v, and the size of their terms. */
function atEdge({ values, weights }, side, v, width) {
  const last = values[0].length - 1;
  const [outer, inner] = side ? [last, last - 1] : [0, 1];
  const column = (rows, i) => rows.map((row) => row[i]);
  const line = (i) => pieceValue({ values: column(values, i), weights: column(weights, i) }, v);
  const weight = (i) =>
    pieceValue({ values: column(weights, i), weights: weights.map(() => 1) }, v);
  const gain = (last * weight(inner)) / weight(outer) / width;
  const size = Math.max(...values.flat().map(Math.abs));
  return [line(outer), (side ? -gain : gain) * (line(inner) - line(outer)), size, gain * size];
}

const transpose = ({ x0, x1, y0, y1, values, weights }) => {
  const flip = (rows) => rows[0].map((_, i) => rows.map((row) => row[i]));
  return { x0: y0, x1: y1, y0: x0, y1: x1, values: flip(values), weights: flip(weights) };
};

function seamFault(pieces, smooth) {
  for (const cells of [pieces, pieces.map(transpose)]) {
    for (const left of cells) {
      const right = cells.find((cell) => cell.x0 === left.x1 && cell.y0 === left.y0);
      for (const v of right ? [0.03, 0.5, 0.8] : []) {
        const [a, b] = [
          atEdge(left, 1, v, left.x1 - left.x0),
          atEdge(right, 0, v, right.x1 - right.x0),
        ];
        const apart = (k) => !(Math.abs(a[k] - b[k]) <= 128 * EPSILON * (a[k + 2] + b[k + 2]));
        if (apart(0) || (smooth && apart(1))) return `a seam at ${left.x1}: ${a} against ${b}`;
      }
    }
  }
  return undefined;
}

/** The first way in which a surface breaks its shapes, its data or its report, found by sampling. */
export function gridFault(surface, { x, y, z }, options = {}) {
  const asked = [options.shape ?? []]
    .flat()
    .flatMap((s) => (/creasing$/.test(s) ? [`${s}-x`, `${s}-y`] : s));
  const shapes = [...surface.report.shapes, ...asked];
  const nodes = surface.resample(x, y);
  const missed = z.flat().findIndex((value, k) => value !== null && nodes[k] !== value);
  if (missed >= 0) return `node ${missed} is missed`;
  const pieces = [...surface.pieces()];
  for (const piece of pieces) {
    const fault = cellFault(surface, piece, shapes, options);
    if (fault) return fault;
  }
  return seamFault(pieces, surface.report.continuity !== 'C0');
}
