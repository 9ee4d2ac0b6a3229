import { sliceKnots } from '../../curve/restore-curve.js';
import { defineForm, type FormDefinition } from '../../storage/define-form.js';
import { repeatedForm } from './form.js';

export const repeatedCurve: FormDefinition<'curve'> = /* @__PURE__ */ defineForm({
  kind: 'curve',
  type: 'repeated',
  read(stored, knots, readInner) {
    if (!knots.periodic) stored.damaged('type', 'repeated', 'but the curve is not periodic');
    const reach = stored.number('reach', (n) => Number.isInteger(n) && n > 0 && n <= 64);
    const repeated = sliceKnots(knots, -reach, knots.x.length - 1 + reach);
    return repeatedForm(readInner(stored.object('form'), repeated), reach);
  },
});
