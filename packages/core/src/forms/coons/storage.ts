import { defineForm, type FormDefinition } from '../../storage/define-form.js';
import { inRange } from '../../storage/stored-fields.js';
import { readWeights } from '../tensor/storage.js';
import { edgeCount } from './edge-curve.js';
import { CoonsForm } from './form.js';

export const coons: FormDefinition<'grid'> = /* @__PURE__ */ defineForm({
  kind: 'grid',
  type: 'coons',
  read: (stored, grid) =>
    new CoonsForm(
      grid,
      readWeights(stored, edgeCount(grid), inRange(1e-6, 1e6), inRange(9e-7, 1e60)),
    ),
});
