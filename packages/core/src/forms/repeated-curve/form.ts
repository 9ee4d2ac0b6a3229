import type { CurveForm } from '../../curve/form.js';

/** One period of a form that was fitted to periodic data, repeated `reach` knots past each end. */
export function repeatedForm(form: CurveForm, reach: number): CurveForm {
  return {
    slopeNoise: form.slopeNoise,
    value: (i, t, steady) => form.value(reach + i, t, steady),
    derivative: (i, t, order) => form.derivative(reach + i, t, order),
    piece: (i) => form.piece(reach + i),
    store: () => ({ type: 'repeated', reach, form: form.store() }),
  };
}
