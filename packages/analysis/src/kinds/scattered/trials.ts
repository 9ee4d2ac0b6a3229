import type { ScatteredOptions, Scheme } from '@shapekeep/core';
import { canKeep } from '@shapekeep/core/internal';
import { roughAxis, roughSizes, withRandomSigns } from '../../conformance/rough-data.js';
import { pickInteger, type Random, type Trial } from '../../conformance/suite.js';
import { rangeTrials, type SurfaceData } from '../../conformance/surface-checks.js';
import type { Point } from '../../triangles.js';

/** Distinct sites at whole numbers, in plain arrays. */
export interface Scatter extends SurfaceData {
  triangles?: number[];
}

type Layout = (random: Random) => { sites: Point[]; triangles?: number[] };

function lattice(random: Random, columns: number, rows: number): Point[] {
  const [x, y] = [columns, rows].map((count) => roughAxis(random, count));
  return y.flatMap((q) => x.map((p) => [p, q] as const));
}

/** Three sites that span an area, and those of some more that are new. */
function drawn(count: number, draw: (k: number) => Point): { sites: Point[] } {
  const sites: Point[] = [
    [-20, -16],
    [28, 0],
    [4, 32],
    ...Array.from({ length: count }, (_, k) => draw(k)),
  ];
  return { sites: [...new Map(sites.map((site) => [site.join(), site])).values()] };
}

const anywhere: Layout = (random) =>
  drawn(pickInteger(random, 4, 17), () => [
    pickInteger(random, -32, 32),
    pickInteger(random, -32, 32),
  ]);

/** Sites anywhere, on survey lines, in a cluster, on a lattice, and on given triangles around a hole. */
const LAYOUTS: readonly Layout[] = [
  anywhere,
  (random) => drawn(12, (k) => [pickInteger(random, -32, 32), 16 * (k % 3) - 16]),
  (random) => drawn(7, () => [pickInteger(random, 0, 3), pickInteger(random, 0, 3)]),
  (random) => ({ sites: lattice(random, 3, pickInteger(random, 3, 4)) }),
  (random) => ({
    sites: lattice(random, 4, 4),
    triangles: [0, 1, 2, 4, 6, 8, 9, 10].flatMap((k) => [k, k + 1, k + 5, k, k + 4, k + 5]),
  }),
];

function roughScatter(random: Random, layout: Layout): Scatter {
  const { sites, triangles } = layout(random);
  const [x, y] = [0, 1].map((axis) => sites.map((site) => site[axis]));
  return { x, y, z: roughSizes(random, sites.length), ...(triangles && { triangles }) };
}

/** Rough values that are not negative, on each layout. */
export function roughScatters(random: Random): Scatter[] {
  return LAYOUTS.map((layout) => roughScatter(random, layout));
}

/** The places of the sites. */
export function sitesOf({ x, y }: Scatter): Point[] {
  return x.map((at, i) => [at, y[i]]);
}

/** Each layout, under `'auto'` and `'positive'`; then signed values, given gradients, bounds and `'between'`. */
export function scatteredTrials(scheme: Scheme<'scattered'>, random: Random): Trial<'scattered'>[] {
  const trials: Trial<'scattered'>[] = roughScatters(random).map((data) => ({
    data,
    options: canKeep(scheme, 'positive') && random() < 0.5 ? { shape: 'positive' } : {},
  }));
  const data = roughScatter(random, anywhere);
  const add = (change: Partial<Scatter>, options: ScatteredOptions): void => {
    trials.push({ data: { ...data, ...change }, options });
  };
  const slopes = (): number[] => data.z.map(() => pickInteger(random, -16, 16) / 4);
  add({ z: withRandomSigns(random, data.z) }, { shape: 'none', rescale: true });
  add({ dx: slopes(), dy: slopes() }, canKeep(scheme, 'positive') ? { shape: 'positive' } : {});
  for (const { values, options } of rangeTrials(scheme, random, sitesOf(data), data.z))
    add({ z: values }, options);
  return trials;
}

/** Three to five sites: a slope, level, zero, four on a circle, a spike and a pit. */
export function smallestScatters(): Scatter[] {
  const values = [
    [0, 3, 2],
    [5, 5, 5],
    [0, 0, 0],
    [0, 0, 0, 8],
    [0, 0, 0, 0, 8],
    [4, 4, 4, 4, 0],
  ];
  return values.map((z) => ({
    x: [0, 4, 0, 4, 1].slice(0, z.length),
    y: [-2, -2, 3, 3, 0].slice(0, z.length),
    z,
  }));
}

/** The same data with the last row first. */
export function reverseScatter({ triangles, ...columns }: Scatter): Scatter {
  const reversed = Object.entries(columns).map(([name, list]) => [name, [...list].reverse()]);
  return {
    ...Object.fromEntries(reversed),
    triangles: triangles?.map((row) => columns.x.length - 1 - row),
  };
}
