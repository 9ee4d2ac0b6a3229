import { defineForm, type FormDefinition } from '../../storage/define-form.js';
import { isSoundStep } from '../../storage/stored-fields.js';
import { SplitCubicForm } from './form.js';

export const splitCubics: FormDefinition<'scattered'> = /* @__PURE__ */ defineForm({
  kind: 'scattered',
  type: 'split-cubic',
  read: (stored, field) =>
    new SplitCubicForm(
      field,
      stored.numbers('gradients', 2 * field.z.length, isSoundStep),
      stored.numbers('middles', field.mesh.corners.length, isSoundStep),
    ),
});
