import { type GridSurface, interpolateGrid, type Scheme } from 'shapekeep';
import {
  checkGridAnswers,
  evenAxis,
  type GridInputs,
  type GridTexture,
  makeGridInputs,
} from '../grid-data.js';
import { type Attempt, answering, type Job } from '../job.js';

/** SciPy's first axis is that of the rows. */
const SPLINE = 'RectBivariateSpline(y, x, z.reshape(len(y), len(x)))';
const RASTER = 2048;

/** What may differ from the default scheme on an uneven grid of 256 × 256 nodes. */
export interface GridSettings {
  readonly scheme?: string | Scheme<'grid'>;
  readonly side?: number;
  readonly even?: boolean;
}

function fill(surface: GridSurface, { xs, ys }: GridInputs, out: Float64Array): Float64Array {
  for (let k = 0; k < xs.length; k++) out[k] = surface.at(xs[k], ys[k]);
  return out;
}

interface Query extends Required<Pick<Job, 'task' | 'floor'>> {
  readonly python: string;
  run(surface: GridSurface, inputs: GridInputs, out: Float64Array): Float64Array;
}

export type GridQuery = 'random' | 'at' | 'resample' | 'refill';

const QUERIES: Record<GridQuery, Query> = {
  random: {
    task: 'grid-evaluate',
    floor: { count: 1e6 },
    python: 'surface.ev(ys, xs)',
    run: (surface, { xs, ys }) => surface.evaluate(xs, ys),
  },
  at: {
    task: 'grid-at',
    floor: { count: 1e5, reuse: true },
    python: '[surface.ev(q, p) for p, q in zip(xs, ys)]',
    run: fill,
  },
  resample: {
    task: 'grid-resample',
    floor: { count: RASTER ** 2 },
    python: 'surface(ys, xs)',
    run: (surface, { xs, ys }) => surface.resample(xs, ys),
  },
  // SciPy cannot write into a given array. This job shows how much of `resample` is allocation.
  refill: {
    task: 'grid-refill',
    floor: { count: RASTER ** 2, reuse: true },
    python: 'surface(ys, xs)',
    run: (surface, { xs, ys }, out) => surface.resample(xs, ys, { out }),
  },
};

const nameOf = (texture: GridTexture, { side = 256, even }: GridSettings): string =>
  `${side}x${side}${even ? '-even' : ''}/${texture}`;

/** 1e6 random queries, 1e5 single calls, or a 2048 × 2048 raster in a new array or an old one. */
export function gridQueries(
  texture: GridTexture,
  query: GridQuery,
  settings: GridSettings = {},
): Job {
  const { scheme, side = 256, even } = settings;
  const { task, floor, python, run } = QUERIES[query];
  const raster = query === 'resample' || query === 'refill';
  return {
    id: `grid/${query}/${nameOf(texture, settings)}`,
    task,
    even,
    floor,
    scipy: { setup: `surface = ${SPLINE}`, run: python },
    problem() {
      const axes = raster && { xs: evenAxis(RASTER), ys: evenAxis(RASTER) };
      const inputs = { ...makeGridInputs(texture, side, raster ? 0 : floor.count, even), ...axes };
      const { x, y, z } = inputs;
      return {
        inputs,
        attempt() {
          const surface = interpolateGrid({ x, y, z }, { scheme });
          const out = new Float64Array(floor.reuse ? floor.count : 0).fill(NaN);
          return answering(() => run(surface, inputs, out));
        },
        check: (answers, concessions) =>
          checkGridAnswers(texture, inputs, answers, raster, concessions),
      };
    },
  };
}

/** The first query is part of the build, since an index may be put off until then. */
export function gridBuild(texture: GridTexture, settings: GridSettings = {}): Job {
  const { scheme, side = 256 } = settings;
  return {
    id: `grid/build/${nameOf(texture, settings)}`,
    task: 'grid-build',
    scipy: { run: SPLINE, answers: 'result.ev(ys, xs)' },
    problem() {
      const inputs = makeGridInputs(texture, side, 1e4);
      const { x, y, z, xs, ys } = inputs;
      const attempt: Attempt<GridSurface> = {
        run() {
          const surface = interpolateGrid({ x, y, z }, { scheme });
          surface.at(0.5, 0.5);
          return surface;
        },
        answers: (surface) => surface.evaluate(xs, ys),
      };
      return {
        inputs,
        attempt: () => attempt,
        check: (answers, concessions) =>
          checkGridAnswers(texture, inputs, answers, false, concessions),
      };
    },
  };
}
