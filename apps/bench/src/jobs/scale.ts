import type { Job } from '../job.js';
import { curveBuild, curveQueries, nearlyEven } from './curves.js';
import { gridBuild, gridQueries } from './grids.js';
import { scatteredBuild, scatteredQueries } from './scattered.js';
import { TABLE_TEXTURES, tableBuild, tableQueries } from './tables.js';

/** One kind of data, at any number of points. */
export interface Series {
  readonly id: string;
  /** The usual number of points, and ten times it. */
  readonly sizes: readonly [number, number];
  /** The most bytes a point that a build may need at its peak. */
  readonly budget?: number;
  build(points: number): Job;
  /** A million random queries. */
  queries(points: number): Job;
}

const TEXTURES = ['smooth', 'rough'] as const;

export const series: readonly Series[] = [
  ...TEXTURES.map(
    (texture): Series => ({
      id: `curve/${texture}`,
      sizes: [1e6, 1e7],
      build: (knots) => curveBuild(nearlyEven(texture), knots),
      queries: (knots) => curveQueries(nearlyEven(texture), 'random', knots),
    }),
  ),
  ...TEXTURES.map(
    (texture): Series => ({
      id: `grid/${texture}`,
      sizes: [1296 ** 2, 4096 ** 2],
      budget: 48,
      build: (nodes) => gridBuild(texture, { side: Math.sqrt(nodes) }),
      queries: (nodes) => gridQueries(texture, 'random', { side: Math.sqrt(nodes) }),
    }),
  ),
  ...TABLE_TEXTURES.map(
    (texture): Series => ({
      id: `table/${texture}`,
      sizes: [60 ** 3, 128 ** 3],
      build: (nodes) => tableBuild(texture, Math.round(Math.cbrt(nodes))),
      queries: (nodes) => tableQueries(texture, Math.round(Math.cbrt(nodes))),
    }),
  ),
  {
    id: 'scattered',
    sizes: [1e5, 1e6],
    budget: 1000,
    build: (sites) => scatteredBuild(sites),
    queries: (sites) => scatteredQueries('random', sites),
  },
];
