import { defineForm, type FormDefinition } from '../../storage/define-form.js';
import { inRange } from '../../storage/stored-fields.js';
import { STRAIGHT } from '../rational-cubic/form.js';
import { readSlopes } from '../rational-cubic/storage.js';
import { WeightedCubicForm } from './form.js';

const isInnerWeight = (weight: number): boolean => weight === STRAIGHT || Math.abs(weight) <= 2e300;

export const weightedCubic: FormDefinition<'curve'> = /* @__PURE__ */ defineForm({
  kind: 'curve',
  type: 'weighted-ball',
  read(stored, knots) {
    const count = knots.x.length - 1;
    const [alpha, beta] = ['alpha', 'beta'].map((name) =>
      stored.numbers(name, count, inRange(1e-9, 1e9)),
    );
    const [a, b] = ['a', 'b'].map((name) => stored.numbers(name, count, isInnerWeight));
    for (let i = 0; i < count; i++) {
      if (!(alpha[i] + a[i] > 0)) stored.damaged(`a[${i}]`, a[i]);
      const agree = (a[i] === STRAIGHT) === (b[i] === STRAIGHT);
      if (!(beta[i] + b[i] > 0 && agree)) stored.damaged(`b[${i}]`, b[i]);
    }
    return new WeightedCubicForm({ ...readSlopes(stored, knots, a), alpha, a, b, beta });
  },
});
