import { defineForm, type FormDefinition } from '../../storage/define-form.js';
import { NetForm } from './form.js';

const isPositive = (value: number): boolean => value > 0 && value < Infinity;

export const curveNets: FormDefinition<'curve'> = /* @__PURE__ */ defineForm({
  kind: 'curve',
  type: 'nets',
  read(stored, { x }) {
    const nets = stored.objects('nets', x.length - 1).map((net) => {
      const values = Array.from(net.numbers('values'));
      if (values.length < 2) net.damaged('values', values);
      const far = values.findIndex((value) => !Number.isFinite(value - values[0]));
      if (far >= 0) net.damaged(`values[${far}]`, values[far], 'which overflows its piece');
      return { values, weights: Array.from(net.numbers('weights', values.length, isPositive)) };
    });
    return new NetForm(x, nets);
  },
});
