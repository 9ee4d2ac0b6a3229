import type { TypedScheme } from '@shapekeep/core';
import { binomials } from '../algebra/one-variable.js';
import { basisScheme } from '../basis-scheme.js';
import { casteljauCuts } from '../corner-cutting.js';
import { symmetricTerms } from '../symmetric-terms.js';

/** The basis of Bézier curves, of any degree n: C(n, i)·tⁱ(1 − t)ⁿ⁻ⁱ. */
export const bernstein: TypedScheme<'basis'> = /* @__PURE__ */ basisScheme({
  id: 'bernstein',
  title: 'Bernstein basis (Bézier curves)',
  role: 'default',
  cuts: casteljauCuts,
  numerators: (n) => symmetricTerms(n, (i) => [binomials(n)[i], i, n - i]),
});
