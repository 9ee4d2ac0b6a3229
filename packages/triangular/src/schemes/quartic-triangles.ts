import { type Numbers, parameterAt, type TypedScheme } from '@shapekeep/core';
import { MAX_SITE_TENSION, quarticTriangleForm, scatteredScheme } from '@shapekeep/core/authoring';
import { localFitGradients } from '@shapekeep/derivatives/authoring';
import { ZHU_2014 } from '../papers.js';

/**
 * Zhu, Han and Liu's quartic rational patch on each triangle, with a tension at each site. It is C¹ at
 * any tension and guarantees no shape.
 */
export const quarticTriangles: TypedScheme<'scattered', { tension: Numbers }> =
  /* @__PURE__ */ scatteredScheme({
    id: 'quartic-triangles',
    kind: 'scattered',
    title: 'Quartic rational triangles with a tension at each site',
    parameters: {
      tension: {
        description: "Pulls the surface toward a site's value",
        default: 0,
        min: 0,
        max: MAX_SITE_TENSION,
        per: 'knot',
      },
    },
    source: ZHU_2014,
    gradientRule: localFitGradients,
    fit(problem) {
      const tensions = problem.z.map((_, site) => parameterAt(problem.parameters.tension, site));
      return { form: quarticTriangleForm(problem, problem.gradients, tensions) };
    },
  });
