import { defineForm, type FormDefinition } from '../../storage/define-form.js';
import { inRange } from '../../storage/stored-fields.js';
import { readSlopes } from '../rational-cubic/storage.js';
import { QuarticCurveForm } from './form.js';

export const quarticCurve: FormDefinition<'curve'> = /* @__PURE__ */ defineForm({
  kind: 'curve',
  type: 'quartic',
  read(stored, knots) {
    const tension = stored.numbers('tension', knots.x.length, inRange(0, 2e300));
    return new QuarticCurveForm({ ...readSlopes(stored, knots), tension });
  },
});
