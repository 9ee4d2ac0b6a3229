import { edgeSlack } from '../numeric/rounding.js';
import type { GridForm } from './form.js';
import type { Grid } from './problem.js';

/**
 * The rise over `run` of the tangent at `at` to a parabola through three close values of f, all from
 * within [low, high]. The slope itself may be beyond a double.
 */
function riseWithin(
  f: (at: number) => number,
  at: number,
  low: number,
  high: number,
  run: number,
): number {
  const step = Math.min((high - low) / 2 ** 18 + edgeSlack(low, high), (high - low) / 2);
  const a = Math.max(Math.min(at - step, high - 2 * step), low);
  const [b, c] = [a + step, Math.min(a + 2 * step, high)];
  const [first, middle, last] = [a, b, c].map(f);
  if (b === a || b === c) return ((last - first) * run) / (c - a);
  const before = ((middle - first) * run) / (b - a);
  const after = ((last - middle) * run) / (c - b);
  return before + ((at - a + (at - b)) / (c - a)) * (after - before);
}

/**
 * The gradient of a surface that is continued by its tangent planes, at `offset` from the point
 * `edge` of `cell`. Across the edge it is the edge's own. Along it, the turning of the tangents adds a
 * mixed derivative, which is found by differences within the cell.
 */
export function tangentGradient(
  { x, y, form }: Grid & { readonly form: GridForm },
  [i, j]: readonly number[],
  [edgeX, edgeY]: readonly number[],
  [offsetX, offsetY]: readonly number[],
): [number, number] {
  const slopes = form.gradient(i, j, edgeX, edgeY);
  if (offsetX && !offsetY)
    slopes[1] += riseWithin(
      (q) => form.gradient(i, j, edgeX, q)[0],
      edgeY,
      y[j],
      y[j + 1],
      offsetX,
    );
  if (offsetY && !offsetX)
    slopes[0] += riseWithin(
      (p) => form.gradient(i, j, p, edgeY)[1],
      edgeX,
      x[i],
      x[i + 1],
      offsetY,
    );
  return slopes;
}
