import { interpolateScattered, type ScatteredSurface } from 'shapekeep';
import { evenAxis } from '../grid-data.js';
import { type Attempt, answering, type Job } from '../job.js';
import {
  checkLayoutAnswers,
  checkScatteredAnswers,
  makeLayoutInputs,
  makeScatteredInputs,
  type ScatteredInputs,
  THIN_LAYOUTS,
} from '../scattered-data.js';

const SCIPY = 'CloughTocher2DInterpolator(numpy.column_stack((x, y)), z)';

/** The first query is part of the build, since an index may be put off until then. */
export function scatteredBuild(sites: number, scheme?: string): Job {
  return {
    id: `scattered/build/1e${Math.log10(sites)}-sites`,
    scipy: { run: SCIPY, answers: 'result(xs, ys)' },
    problem() {
      const inputs = makeScatteredInputs(sites, 1e4);
      const { x, y, z, xs, ys } = inputs;
      const attempt: Attempt<ScatteredSurface> = {
        run() {
          const surface = interpolateScattered({ x, y, z }, { scheme });
          surface.at(0.5, 0.5);
          return surface;
        },
        answers: (surface) => surface.evaluate(xs, ys),
      };
      return {
        inputs,
        attempt: () => attempt,
        check: (answers, concessions) => checkScatteredAnswers(inputs, answers, false, concessions),
      };
    },
  };
}

/** 1e6 random queries, or a 1000 × 1000 raster. */
export function scatteredQueries(
  query: 'random' | 'resample',
  sites: number,
  scheme?: string,
): Job {
  const raster = query === 'resample';
  const places = raster
    ? 'numpy.stack(numpy.meshgrid(xs, ys), axis=-1)'
    : 'numpy.column_stack((xs, ys))';
  return {
    id: `scattered/${query}/1e${Math.log10(sites)}-sites`,
    // SciPy finishes its tables at the first query, which is not timed.
    scipy: {
      setup: `surface = ${SCIPY}; surface(0.5, 0.5); places = ${places}`,
      run: 'surface(places)',
    },
    floor: { count: 1e6 },
    problem() {
      const axes = raster && { xs: evenAxis(1000), ys: evenAxis(1000) };
      const inputs = { ...makeScatteredInputs(sites, raster ? 0 : 1e6), ...axes };
      const { x, y, z, xs, ys } = inputs;
      // One build serves every turn.
      let built: ScatteredSurface | undefined;
      return {
        inputs,
        attempt() {
          built ??= interpolateScattered({ x, y, z }, { scheme });
          const surface = built;
          return answering(() => (raster ? surface.resample(xs, ys) : surface.evaluate(xs, ys)));
        },
        check: (answers, concessions) =>
          checkScatteredAnswers(inputs, answers, raster, concessions),
      };
    },
  };
}

/** Building on 30,000 sites, 10,000 queries among them, or as many that are mostly outside the hull. */
function layoutJob(layout: string, work: 'build' | 'inside' | 'outside'): Job {
  const randomSites = (): Pick<ScatteredInputs, 'x' | 'y' | 'z'> => {
    const { x, y, z } = makeLayoutInputs('random', 3e4, 0);
    return { x, y, z };
  };
  const attemptOn = ({ x, y, z, xs, ys }: ScatteredInputs): Attempt => {
    const build = (): ScatteredSurface =>
      interpolateScattered({ x, y, z }, { shape: 'between', extrapolate: 'linear' });
    if (work === 'build')
      return { run: build, answers: (surface: ScatteredSurface) => surface.evaluate(xs, ys) };
    const surface = build();
    return answering(() => surface.evaluate(xs, ys));
  };
  return {
    id: `scattered/${layout}/${work}`,
    problem() {
      const inputs = makeLayoutInputs(layout, 3e4, 1e4);
      if (work === 'outside')
        for (const axis of [inputs.xs, inputs.ys]) axis.set(axis.map((at) => 4 * at - 1.5));
      return {
        inputs,
        attempt: () => attemptOn(inputs),
        baseline: () => attemptOn({ ...inputs, ...randomSites() }),
        check: (answers) => checkLayoutAnswers(inputs, answers),
      };
    },
  };
}

/** Each layout with thin triangles, beside as many random sites. */
export const layoutJobs: readonly Job[] = Object.keys(THIN_LAYOUTS).flatMap((layout) =>
  (['build', 'inside', 'outside'] as const).map((work) => layoutJob(layout, work)),
);
