import type { TypedScheme } from '@shapekeep/core';
import { curveScheme, slopeRuleOf, startingSlopes } from '@shapekeep/core/authoring';
import { arithmeticMean } from '@shapekeep/derivatives';
import { cappedCubic } from '../rules/capped-cubic.js';

/** Three-point slopes, held to twice the gentler chord. Monotone between each two points. */
export const steffen: TypedScheme<'curve'> = /* @__PURE__ */ curveScheme({
  id: 'steffen',
  kind: 'curve',
  title: "Steffen's monotone cubic",
  role: 'baseline',
  shapes: ['positive', 'monotone', 'increasing', 'decreasing'],
  source: {
    authors: 'M. Steffen',
    year: 1990,
    title: 'A simple method for monotonic interpolation in one dimension',
  },
  fit: (problem) => cappedCubic(problem, startingSlopes(problem, slopeRuleOf(arithmeticMean)), 2),
});
