import type { TypedScheme } from '@shapekeep/core';
import { cubicForm, curveScheme, STRAIGHT } from '@shapekeep/core/authoring';

/** Straight lines between the points. It keeps every shape, and has no use for slopes. */
export const linear: TypedScheme<'curve'> = /* @__PURE__ */ curveScheme({
  id: 'linear',
  kind: 'curve',
  title: 'Straight lines',
  role: 'baseline',
  shapes: [
    'positive',
    'bounded',
    'monotone',
    'increasing',
    'decreasing',
    'slope-bounded',
    'convex',
    'concave',
    'locally-convex',
  ],
  continuity: 'C0',
  fit: (problem) => ({ form: cubicForm(problem, new Float64Array(problem.x.length), STRAIGHT) }),
});
