import {
  interpolate,
  interpolateGrid,
  interpolateScattered,
  localFit,
  registry,
  type Surface,
} from 'shapekeep';
import { makeCurveInputs } from './curve-data.js';
import { evenAxis, makeGridInputs } from './grid-data.js';
import { makeScatteredInputs } from './scattered-data.js';

/** Enough for the compiler to take note of each scheme wherever schemes share code. */
const QUERIES = 5000;

function useSurface(surface: Surface, xs: Float64Array, ys: Float64Array): void {
  surface.evaluate(xs, ys);
  surface.resample(evenAxis(64), evenAxis(64));
  for (let k = 0; k < xs.length; k++) surface.at(xs[k], ys[k]);
  surface.gradient(0.5, 0.5);
}

/**
 * Runs every registered scheme, as an application that compares them would. Code that has met only
 * one scheme is compiled for that one alone, and would flatter it.
 */
export function runEveryScheme(): void {
  for (const texture of ['smooth', 'convex', 'rough'] as const) {
    const { x, y, queries } = makeCurveInputs(texture, 1000, QUERIES);
    for (const scheme of registry.list({ kind: 'curve' })) {
      const curve = interpolate({ x, y }, { scheme });
      curve.evaluate(queries);
      curve.evaluate(queries.toSorted());
      curve.evaluate(Array.from(queries), { order: 1 });
      for (const query of queries) curve.at(query);
      interpolate({ x: [...x.subarray(0, 10)], y: [...y.subarray(0, 10)] }, { scheme });
    }
    for (const estimator of registry.list({ kind: 'estimator' })) {
      // That one is for scattered sites, whose schemes use it by default.
      if (estimator !== localFit) interpolate({ x, y }, { estimator });
    }
  }
  for (const texture of ['smooth', 'rough'] as const) {
    const { xs, ys, ...data } = makeGridInputs(texture, 32, QUERIES);
    for (const scheme of registry.list({ kind: 'grid' })) {
      useSurface(interpolateGrid(data, { scheme }), xs, ys);
    }
  }
  const { xs, ys, ...sites } = makeScatteredInputs(1000, QUERIES);
  for (const scheme of registry.list({ kind: 'scattered' })) {
    useSurface(interpolateScattered(sites, { scheme }), xs, ys);
  }
  const axis = [0, 0.25, 0.5, 0.75, 1];
  for (const scheme of registry.list({ kind: 'ndgrid' })) {
    const table = scheme.build({ axes: [axis, axis, axis], values: sites.z.subarray(0, 125) });
    table.evaluate([xs, ys, xs]);
    table.gradient([0.5, 0.5, 0.5]);
  }
  const points = [0, 1, 2, 3].map((i) => [i, i * i]);
  for (const basis of registry.list({ kind: 'basis' })) basis.build({ points }).at(0.5);
}
