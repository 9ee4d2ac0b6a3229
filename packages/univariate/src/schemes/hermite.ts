import type { TypedScheme } from '@shapekeep/core';
import { cubicForm, curveScheme, slopeRuleOf, startingSlopes } from '@shapekeep/core/authoring';
import { arithmeticMean } from '@shapekeep/derivatives';

/** The cubic through the given slopes, or else the three-point ones. It guarantees no shape. */
export const hermite: TypedScheme<'curve'> = /* @__PURE__ */ curveScheme({
  id: 'hermite',
  kind: 'curve',
  title: 'Cubic Hermite',
  role: 'baseline',
  fit: (problem) => ({
    form: cubicForm(problem, startingSlopes(problem, slopeRuleOf(arithmeticMean))),
  }),
});
