import { sliceKnots } from '../../curve/restore-curve.js';
import { defineForm, type FormDefinition } from '../../storage/define-form.js';
import { SplitForm } from './form.js';

/** The runs between gaps. Only the last run of a periodic curve may go on past the last knot. */
export const splitCurve: FormDefinition<'curve'> = /* @__PURE__ */ defineForm({
  kind: 'curve',
  type: 'split',
  read(stored, knots, readInner) {
    const intervals = knots.x.length - 1;
    let [free, end] = [0, intervals];
    const runs = stored.objects('runs').map((run, k) => {
      const whole = (name: string, least: number, most: number): number =>
        run.number(
          name,
          (n) => Number.isInteger(n) && n >= least && n <= Math.min(most, intervals - 1),
        );
      const start = whole('start', free, intervals);
      if (knots.periodic && k === 0) end += start;
      const count = whole('count', 1, end - start);
      free = start + count;
      const inner = run.object('form');
      if (inner.fields.type === 'split') inner.damaged('type', 'split', 'but a run has no gap');
      return { start, count, form: readInner(inner, sliceKnots(knots, start, free)) };
    });
    return new SplitForm(runs, intervals);
  },
});
