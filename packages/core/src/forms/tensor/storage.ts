import { defineForm, type FormDefinition } from '../../storage/define-form.js';
import { inRange } from '../../storage/stored-fields.js';
import type { StoredForm } from '../../storage/stored-form.js';
import type { AxisRule } from './axis-basis.js';
import { TensorForm } from './form.js';

type Range = (weight: number) => boolean;

/**
 * The weights of s³, ts², t²s and t³ for each of so many rational cubics. Beyond the ranges `end` and
 * `inner`, the products of a patch's weights lose their digits.
 */
export function readWeights(
  stored: StoredForm,
  count: number,
  end: Range,
  inner: Range,
): Float64Array {
  const weights = stored.numbers('weights', 4 * count);
  const k = weights.findIndex((weight, n) => !(n % 4 === 0 || n % 4 === 3 ? end : inner)(weight));
  return k < 0 ? weights : stored.damaged(`weights[${k}]`, weights[k], 'which is out of range');
}

function readAxisRule(stored: StoredForm, knots: number): AxisRule {
  const type = stored.choice('type', ['linear', 'cubic', 'ball', 'quartic']);
  if (type === 'linear' || type === 'cubic') return { type };
  const weights =
    type === 'quartic'
      ? stored.numbers('weights', knots, inRange(0, 1e31))
      : readWeights(stored, knots - 1, inRange(1e-9, 1e9), inRange(1e-9, 1e31));
  return { type, weights };
}

/** A cell is one rational patch only if the slopes in y run over the denominators of the values. */
function readCrossRule(stored: StoredForm, alongX: AxisRule): AxisRule {
  const type = stored.choice('type', ['blend']);
  if (alongX.type !== 'ball') stored.damaged('type', type, 'but alongX is not "ball"');
  const weights = stored.numbers('weights', alongX.weights.length);
  const k = weights.findIndex((weight, n) => weight !== alongX.weights[n]);
  if (k >= 0) stored.damaged(`weights[${k}]`, weights[k], `but alongX has ${alongX.weights[k]}`);
  return { type, weights };
}

export const tensor: FormDefinition<'grid'> = /* @__PURE__ */ defineForm({
  kind: 'grid',
  type: 'tensor',
  read(stored, grid) {
    const alongX = readAxisRule(stored.object('alongX'), grid.x.length);
    const alongY = readAxisRule(stored.object('alongY'), grid.y.length);
    const cross =
      stored.fields.cross == null ? alongX : readCrossRule(stored.object('cross'), alongX);
    return new TensorForm(grid, alongX, alongY, cross);
  },
});
