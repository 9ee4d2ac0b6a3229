import { checkSteps } from '../../grid/restore-grid.js';
import { defineForm, type FormDefinition } from '../../storage/define-form.js';
import { storedAxis } from '../../storage/stored-fields.js';
import { gridInUnits, ScaledForm } from './form.js';

const isPowerOfTwo = (unit: number): boolean =>
  unit > 0 && unit < Infinity && unit === 2 ** Math.round(Math.log2(unit));

export const scaledGrid: FormDefinition<'grid'> = /* @__PURE__ */ defineForm({
  kind: 'grid',
  type: 'scaled',
  read(stored, grid, readInner) {
    const [unitX, unitY] = stored.numbers('units', 2, isPowerOfTwo);
    const scaled = { ...grid, ...gridInUnits(grid, [unitX, unitY]) };
    for (const knots of [scaled.x, scaled.y])
      storedAxis(`an axis in ${stored.path}.units`, Array.from(knots));
    const inner = stored.object('form');
    if (['scaled', 'nets'].includes(inner.fields.type as string))
      inner.damaged('type', inner.fields.type, 'which is never scaled');
    checkSteps(scaled);
    return new ScaledForm(readInner(inner, scaled), [unitX, unitY]);
  },
});
