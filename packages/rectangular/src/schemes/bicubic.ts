import type { TypedScheme } from '@shapekeep/core';
import { type GridFit, type GridProblem, gridScheme, tensorForm } from '@shapekeep/core/authoring';
import { countMarks } from '../count-marks.js';
import { SHAPES_WITH_BETWEEN } from '../grid-shapes.js';
import { limitToBounds } from '../limit-bounds.js';
import { limitGrid } from '../limit-grid.js';
import { fourthOrderLines } from '../line-slopes.js';

/** Whether a shape ties each node to its neighbours. Bounds alone do not, and may then be sloped. */
function tiesNodes({ shapes, directions }: GridProblem): boolean {
  return shapes.includes('between') || directions.some(Boolean);
}

function fit(problem: GridProblem): GridFit {
  const form = tensorForm(problem, { type: 'cubic' }, { type: 'cubic' });
  if (tiesNodes(problem) || !(problem.floor ?? problem.ceiling)) return { form };
  const changed = new Uint8Array(problem.nodes.length / 4);
  limitToBounds(problem, 'all', changed);
  return { form, adjusted: { slopes: countMarks(changed), pieces: 0 } };
}

/**
 * The default surface on a grid: bicubic Hermite patches, C¹, whose slopes and twists are limited just
 * where its control values would leave their cell's range or the bounds, or fall out of order.
 */
export const bicubic: TypedScheme<'grid'> = /* @__PURE__ */ gridScheme({
  id: 'bicubic',
  kind: 'grid',
  title: 'Bicubic with local slope limiting',
  role: 'default',
  shapes: SHAPES_WITH_BETWEEN,
  slopeRule: () => fourthOrderLines,
  estimate: (problem, rule, given) =>
    tiesNodes(problem) ? limitGrid(problem, rule, given) : undefined,
  fit,
});
