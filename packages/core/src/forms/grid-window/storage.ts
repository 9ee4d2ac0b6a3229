import { checkSteps, storedNodes } from '../../grid/restore-grid.js';
import { defineForm, type FormDefinition } from '../../storage/define-form.js';
import { storedAxis } from '../../storage/stored-fields.js';
import { WindowForm, windowRows } from './form.js';

export const gridWindow: FormDefinition<'grid'> = /* @__PURE__ */ defineForm({
  kind: 'grid',
  type: 'window',
  read(stored, grid, readInner) {
    const [left, below] = stored.numbers('margins', 2, (n) => Number.isInteger(n) && n >= 0);
    const [x, y] = (['x', 'y'] as const).map((name, axis) => {
      const margin = axis ? below : left;
      const knots = storedAxis(`${stored.path}.${name}`, stored.fields[name]);
      const fits = knots.length === grid[name].length + 2 * margin;
      if (!fits || grid[name].some((at, i) => at !== knots[margin + i]))
        stored.damaged(name, stored.fields[name], `whose middle is not the grid's ${name}`);
      return knots;
    });
    const size = 4 * x.length * y.length;
    const rim = storedNodes(`${stored.path}.rim`, stored.fields.rim, size - grid.nodes.length);
    const wider = { ...grid, x, y, nodes: new Float64Array(size) };
    const taken = [0, 0];
    for (const cuts of windowRows(wider, [left, below])) {
      for (const part of [0, 1, 2]) {
        const from = taken[part % 2];
        taken[part % 2] += cuts[part + 1] - cuts[part];
        wider.nodes.set((part % 2 ? grid.nodes : rim).subarray(from, taken[part % 2]), cuts[part]);
      }
    }
    const inner = stored.object('form');
    if (inner.fields.type === 'window') inner.damaged('type', 'window', 'but it is inside one');
    if (inner.fields.type !== 'scaled') checkSteps(wider);
    return new WindowForm(readInner(inner, wider), wider, [left, below]);
  },
});
