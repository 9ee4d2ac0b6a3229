import type { TypedScheme } from '@shapekeep/core';
import { basisScheme } from '../basis-scheme.js';
import { middleCuts } from '../corner-cutting.js';
import { symmetricTerms, type Term } from '../symmetric-terms.js';

/** Tahat's (2.7), which prints 2tᵐ for (2t)ᵐ in the middle function. */
function term(n: number, i: number): Term {
  return [2 ** i, i, i < n >> 1 ? i + 2 : n - i];
}

/**
 * The Wang-Ball basis of any degree n. With m = ⌊n/2⌋, the functions before m are (2t)ⁱ(1 − t)ⁱ⁺²,
 * and function m is (2t)ᵐ(1 − t)ⁿ⁻ᵐ. A point takes a number of cuts that is linear in n.
 */
export const wangBall: TypedScheme<'basis'> = /* @__PURE__ */ basisScheme({
  id: 'wang-ball',
  title: 'Wang-Ball basis',
  source: {
    authors: 'S. Hu, G. Wang and T. Jin',
    year: 1996,
    title: 'Properties of two types of generalized Ball curves',
    venue: 'Computer-Aided Design 28(2)',
  },
  cuts: (cut, degree, t) => middleCuts(cut, degree, t, 1),
  numerators: (n) => symmetricTerms(n, (i) => term(n, i)),
});
