import type { Basis } from './basis.js';
import type { Frame } from './frame.js';
import type { Request } from './request.js';
import type { Inequality } from './solver.js';

/**
 * The shapes as inequalities. A spline has each bound, slope bound and bend that its control polygon
 * has, so these are inequalities on one, two and three neighbouring coefficients.
 */
export function shapeRows(request: Request, basis: Basis, { origin, scale }: Frame): Inequality[] {
  const { size, span, knots } = basis;
  const rows: Inequality[] = [];
  const add = (first: number, side: number, entries: number[], level: number): void => {
    const factor = side / Math.hypot(...entries);
    rows.push({ first, entries: entries.map((entry) => factor * entry), level: factor * level });
  };
  for (const { side, intercept, slope } of request.bounds) {
    const start = intercept + slope * knots[0] - origin;
    for (let j = 0; j < size; j++)
      add(j, side, [1], (start + slope * span * basis.place(j)) / scale);
  }
  request.slopes.forEach((slope, k) => {
    for (let j = 0; j < size - 1 && Number.isFinite(slope); j++)
      add(j, k ? -1 : 1, [-1, 1], (slope * span * basis.side(j)) / scale);
  });
  for (const side of request.bends)
    for (let j = 0; j < size - 2; j++) add(j, side, basis.bend(j), 0);
  return rows;
}
