import type { TypedScheme } from '@shapekeep/core';
import { binomials } from '../algebra/one-variable.js';
import { basisScheme } from '../basis-scheme.js';
import { middleCuts } from '../corner-cutting.js';
import { symmetricTerms, type Term } from '../symmetric-terms.js';

/** Tahat's (2.4), which misprints the binomial and, for odd n, stops one function short. */
function term(n: number, i: number): Term {
  const half = n >> 1;
  return [binomials(half + i)[i], i, 2 * i === n ? half : half + 1];
}

/**
 * The Said-Ball basis of any degree n. With m = ⌊n/2⌋, the functions before the middle are
 * C(m + i, i)·tⁱ(1 − t)ᵐ⁺¹, and the middle one of an even degree is C(n, m)·tᵐ(1 − t)ᵐ.
 */
export const saidBall: TypedScheme<'basis'> = /* @__PURE__ */ basisScheme({
  id: 'said-ball',
  title: 'Said-Ball basis',
  source: {
    authors: 'H. B. Said',
    year: 1989,
    title: 'Generalized Ball curve and its recursive algorithm',
    venue: 'ACM Transactions on Graphics 8(4)',
  },
  cuts: (cut, degree, t) => middleCuts(cut, degree, t, degree),
  numerators: (n) => symmetricTerms(n, (i) => term(n, i)),
});
