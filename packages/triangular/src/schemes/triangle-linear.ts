import type { TypedScheme } from '@shapekeep/core';
import { linearTriangleForm, scatteredScheme } from '@shapekeep/core/authoring';

/** A plane on each triangle. It keeps every bound, is only C⁰, and has no use for gradients. */
export const triangleLinear: TypedScheme<'scattered'> = /* @__PURE__ */ scatteredScheme({
  id: 'triangle-linear',
  kind: 'scattered',
  title: 'A plane on each triangle',
  role: 'baseline',
  shapes: ['positive', 'bounded', 'between'],
  fit: (problem) => ({ form: linearTriangleForm(problem), continuity: 'C0' }),
});
