import { type Curve, smooth } from 'shapekeep';
import type { Attempt, Job, Problem } from '../job.js';
import { createRandom } from '../random.js';

const NOISE = 0.1;
const queries = Float64Array.from({ length: 19 }, (_, k) => (k + 1) / 20);

/** Level and then rising, so that both of its shapes bind. */
const truth = (x: number): number => Math.max(0, x - 0.4) ** 2;

function noisyRows(count: number, order: 'sorted' | 'shuffled', banded: boolean): Problem {
  const random = createRandom(14);
  const x = Float64Array.from({ length: count }, (_, i) =>
    order === 'sorted' ? (i + 0.1 + 0.8 * random()) / count : random(),
  );
  const y = x.map((at) => truth(at) + NOISE * (random() - 0.5));
  const band = (side: number): Float64Array => y.map((value) => value + side * 0.51 * NOISE);
  const data = banded ? { x, y, lower: band(-1), upper: band(1) } : { x, y };
  const attempt: Attempt<Curve> = {
    run: () => smooth(data, { shape: ['increasing', 'convex'] }),
    answers: (curve) => curve.evaluate(queries),
  };
  // The error of a smoothing spline falls as this power of the rows, its bias at the bend included.
  const allowed = 2 * NOISE * count ** -0.4;
  return {
    inputs: { x, y, queries },
    attempt: () => attempt,
    check: (answers) =>
      queries.every((at, k) => Math.abs(answers[k] - truth(at)) <= allowed)
        ? undefined
        : 'the fit is far from the function',
  };
}

/** Each side chooses its own smoothing. SciPy keeps no shape, and sits out the million rows. */
export const smoothingJobs: readonly Job[] = [
  {
    id: '1e3-rows',
    target: 20,
    scipy: { run: 'make_smoothing_spline(x, y)', answers: 'result(queries)' },
    problem: () => noisyRows(1e3, 'sorted', false),
  },
  { id: '1e6-rows/sorted', budget: 1000, problem: () => noisyRows(1e6, 'sorted', false) },
  { id: '1e6-rows/shuffled', budget: 1000, problem: () => noisyRows(1e6, 'shuffled', false) },
  { id: '1e6-rows/bands', problem: () => noisyRows(1e6, 'sorted', true) },
];
