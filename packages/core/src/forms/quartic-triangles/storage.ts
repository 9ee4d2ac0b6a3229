import { defineForm, type FormDefinition } from '../../storage/define-form.js';
import { inRange, isSoundStep } from '../../storage/stored-fields.js';
import { MAX_SITE_TENSION, QuarticTriangleForm } from './form.js';

export const quarticTriangles: FormDefinition<'scattered'> = /* @__PURE__ */ defineForm({
  kind: 'scattered',
  type: 'quartic',
  read: (stored, field) =>
    new QuarticTriangleForm(
      field,
      stored.numbers('gradients', 2 * field.z.length, isSoundStep),
      stored.numbers('tensions', field.z.length, inRange(0, MAX_SITE_TENSION)),
    ),
});
