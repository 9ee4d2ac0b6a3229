import {
  type CurveForm,
  cubicForm,
  defineForm,
  type FormDefinition,
} from '@shapekeep/core/authoring';
import { enableBatchLoops } from '@shapekeep/core/internal';

const TYPE = 'cubic-spline';

/** The number that is a share t of the way from a to b. Rounding never takes it beyond either. */
function between(a: number, b: number, t: number): number {
  const value = t > 0.5 ? b - (1 - t) * (b - a) : a + t * (b - a);
  return Math.min(Math.max(value, Math.min(a, b)), Math.max(a, b));
}

/** The width of the intervals on both sides of knot i. */
function reach(x: Float64Array, i: number): number {
  return x[Math.min(i + 1, x.length - 1)] - x[Math.max(i - 1, 0)];
}

/** The slope at each knot, from those of the sides of the control polygon. */
export function knotSlopes(x: Float64Array, sides: Float64Array): Float64Array {
  return x.map((at, i) => between(sides[i], sides[i + 1], i && (at - x[i - 1]) / reach(x, i)));
}

/** How much the spline rises over interval i. */
export function riseOver(
  x: Float64Array,
  sides: Float64Array,
  slopes: Float64Array,
  i: number,
): number {
  const middle = sides[i + 1];
  return (x[i + 1] - x[i]) * (middle + (slopes[i] - middle + (slopes[i + 1] - middle)) / 3);
}

/**
 * A C² cubic spline, given by the slopes of the sides of its control polygon: the B-spline coefficients
 * of its derivative. Derivatives come from those alone, and not from differences of rounded values. So
 * a slope keeps its bounds exactly, and the second derivative is continuous and keeps its sign.
 */
export function splineForm(x: Float64Array, y: Float64Array, sides: Float64Array): CurveForm {
  enableBatchLoops();
  const slopes = knotSlopes(x, sides);
  const cubics = cubicForm({ x, y }, slopes);
  const bend = (i: number): number => (2 * (sides[i + 1] - sides[i])) / reach(x, i);
  return {
    value: (i, t, steady) => cubics.value(i, t, steady),
    fill: cubics.fill,
    piece: (i) => cubics.piece(i),
    derivative(i, t, order) {
      if (order === 2) return between(bend(i), bend(i + 1), t);
      const middle = sides[i + 1];
      return between(between(slopes[i], middle, t), between(middle, slopes[i + 1], t), t);
    },
    store: () => ({ type: TYPE, sides }),
  };
}

/** The form of what `smooth` returns, for the `restore` of `@shapekeep/core`. */
export const cubicSplineForm: FormDefinition<'curve'> = /* @__PURE__ */ defineForm({
  kind: 'curve',
  type: TYPE,
  read(stored, { x, y }) {
    const sides = stored.numbers('sides', x.length + 1);
    const slopes = knotSlopes(x, sides);
    const size = y.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
    for (let i = 0; i < x.length - 1; i++) {
      const rounding = 1e-9 * (size + Math.abs(sides[i + 1] * (x[i + 1] - x[i]))) + 1e-300;
      if (!(Math.abs(y[i + 1] - y[i] - riseOver(x, sides, slopes, i)) / rounding <= 1))
        stored.damaged(`sides[${i + 1}]`, sides[i + 1], `which does not lead to y[${i + 1}]`);
    }
    return splineForm(x, y, sides);
  },
});
