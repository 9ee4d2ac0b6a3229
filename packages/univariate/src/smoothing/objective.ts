import { Squares, WIDTH } from './banded.js';
import type { Basis } from './basis.js';
import type { Frame } from './frame.js';
import type { Rows } from './rows.js';

/** The weighted mean of (S(xᵢ) − yᵢ)². This is the one pass that the fit makes over the values. */
export function misfitOf({ x, y, weights }: Rows, basis: Basis, { origin, scale }: Frame): Squares {
  // Each interval has unknowns of its own at first, so that the rows may come in any order.
  const apart = new Squares(WIDTH * (basis.size - 3));
  const values = new Float64Array(WIDTH);
  for (let i = 0; i < x.length; i++) {
    if (weights[i] === 0) continue;
    const interval = basis.valuesAt(x[i], values, 0);
    apart.add(WIDTH * interval, values, 0, (y[i] - origin) / scale, weights[i]);
  }
  const misfit = new Squares(basis.size);
  misfit.rest = apart.rest;
  for (let j = 0; j < apart.size; j++)
    misfit.addFrom(apart, j, Math.floor(j / WIDTH) + (j % WIDTH));
  return misfit;
}

/** ∫ S″². Where S″ runs straight from a to b over a width h, that is h(a + b)²/4 + h(a − b)²/12. */
export function bendingOf(basis: Basis): Squares {
  const bending = new Squares(basis.size);
  const row = new Float64Array(WIDTH);
  for (let i = 0; i < basis.size - 3; i++) {
    const [a, b] = [
      [...basis.bend(i), 0],
      [0, ...basis.bend(i + 1)],
    ];
    for (const sign of [1, -1]) {
      for (let k = 0; k < WIDTH; k++) row[k] = a[k] + sign * b[k];
      bending.add(i, row, 0, 0, basis.width(i) / (sign > 0 ? 4 : 12));
    }
  }
  return bending;
}

/** `factor · (misfit + smoothing · bending)`, but for a constant. */
export function objectiveOf(
  misfit: Squares,
  bending: Squares,
  smoothing: number,
  factor: number = 1,
): Squares {
  const sum = new Squares(misfit.size);
  for (let j = 0; j < sum.size; j++) {
    sum.addFrom(misfit, j, j, factor);
    sum.addFrom(bending, j, j, factor * smoothing);
  }
  return sum;
}
