/** Equations in which row i reads below[i]·u[i − 1] + diagonal[i]·u[i] + above[i]·u[i + 1]. */
export interface Tridiagonal {
  readonly below: Float64Array;
  readonly diagonal: Float64Array;
  readonly above: Float64Array;
}

/** Solves by elimination without pivoting, in place of `right`. The two corners are not read. */
export function solveTridiagonal(
  { below, diagonal, above }: Tridiagonal,
  right: Float64Array,
): Float64Array {
  const last = right.length - 1;
  const pivots = diagonal.slice();
  for (let i = 1; i <= last; i++) {
    const factor = below[i] / pivots[i - 1];
    pivots[i] -= factor * above[i - 1];
    right[i] -= factor * right[i - 1];
  }
  right[last] /= pivots[last];
  for (let i = last - 1; i >= 0; i--) right[i] = (right[i] - above[i] * right[i + 1]) / pivots[i];
  return right;
}
