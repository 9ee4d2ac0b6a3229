import type { TypedScheme } from '@shapekeep/core';
import { basisScheme } from '../basis-scheme.js';
import { middleCuts } from '../corner-cutting.js';
import { symmetricTerms } from '../symmetric-terms.js';

/**
 * Ball's cubic basis: s², 2ts², 2t²s and t², with s = 1 − t. Where the two inner control points
 * coincide, the curve is a quadratic.
 */
export const ball: TypedScheme<'basis'> = /* @__PURE__ */ basisScheme({
  id: 'ball',
  title: 'Cubic Ball basis',
  source: {
    authors: 'A. A. Ball',
    year: 1974,
    title: 'CONSURF. Part one: introduction of the conic lofting tile',
    venue: 'Computer-Aided Design 6(4)',
  },
  degree: 3,
  cuts: (cut, degree, t) => middleCuts(cut, degree, t, 1),
  numerators: () => symmetricTerms(3, (i) => [i + 1, i, 2]),
});
