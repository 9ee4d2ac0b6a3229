import { registry, type Scheme } from 'shapekeep';
import type { Job } from '../job.js';
import { curveBuild, curveQueries, nearlyEven } from './curves.js';
import { gridBuild, gridQueries } from './grids.js';
import { curvePieces, gridPieces } from './plugins.js';
import { scatteredBuild, scatteredQueries } from './scattered.js';

/** A job by a scheme, which may take `slower` times as long as the default on the same data. */
function besideDefault(scheme: Scheme, slower: number, make: (id?: string) => Job): Job {
  const job = make(scheme.id);
  const concessions = { lowOrder: true, notMonotone: !scheme.shapes.includes('monotone') };
  return {
    id: `${scheme.id}/${job.id}`,
    target: 1 / slower,
    problem() {
      const problem = job.problem();
      return {
        ...problem,
        baseline: make().problem().attempt,
        check: (answers) => problem.check(answers, concessions),
      };
    },
  };
}

const fromPapers = (kind: Scheme['kind']): Scheme[] =>
  registry.list({ kind }).filter(({ role }) => role !== 'default' && role !== 'baseline');

/** Each scheme from a paper, on data that have a shape which it keeps; and a plugin's pieces. */
export const schemeJobs: readonly Job[] = [
  ...(['random', 'sorted'] as const).map((order) =>
    besideDefault(curvePieces, 3, (id) =>
      curveQueries(nearlyEven('rough'), order, 1e3, id ? curvePieces : undefined),
    ),
  ),
  ...(['random', 'refill'] as const).map((query) =>
    besideDefault(gridPieces, 8, (id) =>
      gridQueries('rough', query, { scheme: id ? gridPieces : undefined }),
    ),
  ),
  ...fromPapers('curve').flatMap((scheme) => {
    const source = nearlyEven(scheme.shapes.includes('positive') ? 'rough' : 'convex');
    return [
      besideDefault(scheme, 2, (id) => curveBuild(source, 1e6, id)),
      besideDefault(scheme, 2, (id) => curveQueries(source, 'random', 1e3, id)),
      besideDefault(scheme, 2, (id) => curveQueries(source, 'sorted', 1e3, id)),
    ];
  }),
  ...fromPapers('grid').flatMap((scheme) => {
    const texture = scheme.shapes.includes('monotone') ? 'smooth' : 'rough';
    return [
      besideDefault(scheme, 4, (id) => gridBuild(texture, { scheme: id })),
      besideDefault(scheme, 4, (id) => gridQueries(texture, 'random', { scheme: id })),
      besideDefault(scheme, 4, (id) => gridQueries(texture, 'refill', { scheme: id })),
    ];
  }),
  ...fromPapers('scattered').flatMap((scheme) => [
    besideDefault(scheme, 4, (id) => scatteredBuild(1e5, id)),
    besideDefault(scheme, 4, (id) => scatteredQueries('random', 1e5, id)),
    besideDefault(scheme, 4, (id) => scatteredQueries('resample', 1e5, id)),
  ]),
];
