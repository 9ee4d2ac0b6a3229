import type { TypedScheme } from '@shapekeep/core';
import { gridScheme, tensorForm } from '@shapekeep/core/authoring';
import { SHAPES_WITH_BETWEEN } from '../grid-shapes.js';

/** Straight lines along both axes. It keeps every shape, is only C⁰, and has no use for slopes. */
export const bilinear: TypedScheme<'grid'> = /* @__PURE__ */ gridScheme({
  id: 'bilinear',
  kind: 'grid',
  title: 'Bilinear',
  role: 'baseline',
  shapes: SHAPES_WITH_BETWEEN,
  fit: (problem) => ({
    form: tensorForm(problem, { type: 'linear' }, { type: 'linear' }),
    continuity: 'C0',
  }),
});
