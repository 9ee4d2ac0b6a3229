import type { Knots } from '../../curve/restore-curve.js';
import { defineForm, type FormDefinition } from '../../storage/define-form.js';
import { isSoundStep } from '../../storage/stored-fields.js';
import type { StoredForm } from '../../storage/stored-form.js';
import { RationalCubicForm, type RationalCubicPieces, STRAIGHT } from './form.js';

/** The slopes at the knots. `a` marks the straight pieces, which use none. */
export function readSlopes(
  stored: StoredForm,
  { x, y, anySlope }: Knots,
  a?: Float64Array,
): Omit<RationalCubicPieces, 'a'> {
  const names = ['slopes', a && stored.fields.arriving != null ? 'arriving' : 'slopes'];
  const slopes = stored.numbers('slopes', x.length);
  const arriving = names[1] === 'slopes' ? slopes : stored.numbers('arriving', x.length);
  for (let i = 0; i < x.length - 1 && !anySlope; i++) {
    for (let end = 0; end < 2 && a?.[i] !== STRAIGHT; end++) {
      const slope = end ? arriving[i + 1] : slopes[i];
      if (!isSoundStep(slope * (x[i + 1] - x[i])))
        stored.damaged(`${names[end]}[${i + end}]`, slope, 'which overflows over its interval');
    }
  }
  return { x, y, slopes, arriving };
}

export const rationalCubic: FormDefinition<'curve'> = /* @__PURE__ */ defineForm({
  kind: 'curve',
  type: 'ball',
  read(stored, knots) {
    // The tension that a caller may ask for has no upper limit.
    const a = stored.numbers('a', knots.x.length - 1, (value) => value > -1);
    return new RationalCubicForm({ ...readSlopes(stored, knots, a), a });
  },
});
