import { isWholeCell } from '../../grid/problem.js';
import { defineForm, type FormDefinition } from '../../storage/define-form.js';
import { damaged, storedList, storedNumbers, storedObject } from '../../storage/stored-fields.js';
import { checkedNet, GridNetForm } from './form.js';

export const gridNets: FormDefinition<'grid'> = /* @__PURE__ */ defineForm({
  kind: 'grid',
  type: 'nets',
  read({ path, fields }, grid) {
    const columns = grid.x.length - 1;
    const count = columns * (grid.y.length - 1);
    const nets = storedList(`${path}.nets`, fields.nets, count).map((stored, cell) => {
      const place = `${path}.nets[${cell}]`;
      if (!isWholeCell(grid, cell % columns, Math.floor(cell / columns)))
        return stored === null ? undefined : damaged(place, stored, 'but its cell lacks a node');
      const [values, weights] = ['values', 'weights'].map((name) =>
        storedList(`${place}.${name}`, storedObject(place, stored)[name]).map((row, j) =>
          storedNumbers(`${place}.${name}[${j}]`, row),
        ),
      );
      return checkedNet({ values, weights }) ?? damaged(place, stored, 'which is no sound net');
    });
    return new GridNetForm(grid, nets);
  },
});
