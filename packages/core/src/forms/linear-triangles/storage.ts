import { defineForm, type FormDefinition } from '../../storage/define-form.js';
import { LinearForm } from './form.js';

export const linearTriangles: FormDefinition<'scattered'> = /* @__PURE__ */ defineForm({
  kind: 'scattered',
  type: 'linear',
  read: (_, field) => new LinearForm(field),
});
