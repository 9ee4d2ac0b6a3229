import { type Bound, readBounds } from '@shapekeep/render/internal';
import {
  type Axis,
  aspectOf,
  chooseLevels,
  extent,
  isDotted,
  type Levels,
  MOST_DOTS,
  nameBeyond,
  readSites,
  regionOf,
  type Sites,
  type Verdict,
} from '@shapekeep/render/internal-surfaces';
import type { GridData } from 'shapekeep';
import { type Dataset, dataOf, type Variable } from '../state/dataset.js';
import type { Bench, Fit } from '../worker/bench.js';
import { hasFewWires } from './wires.js';

export type SurfaceFit = Fit<'grid' | 'scattered'>;

/** What all the panels of one data set share. */
export interface Setting {
  readonly x: Axis;
  readonly y: Axis;
  readonly z: Axis;
  /** The depth of a panel over its width. */
  readonly aspect: number;
  readonly sites: Sites;
  readonly dotted: boolean;
  readonly levels: Levels;
}

/** In 3D, more dots than this would hide the surface. */
export const MOST_DOTS_IN_3D = 600;

const settings = new WeakMap<Dataset, Setting>();

function survey(data: Dataset): Setting {
  const [x, y, z] = [data.x, data.y, data.z as Variable].map(
    ({ name, kind, offset, values }): Axis => ({ name, kind, offset, range: extent([values]) }),
  );
  const onGrid = data.kind === 'grid';
  const sites = readSites(dataOf(data) as GridData, onGrid);
  const [aspect, dotted] = [aspectOf(x, y), isDotted(sites, onGrid)];
  return { x, y, z, aspect, sites, dotted, levels: chooseLevels(sites.z) };
}

export function settingOf({ dataset }: Bench): Setting {
  const setting = settings.get(dataset) ?? survey(dataset);
  settings.set(dataset, setting);
  return setting;
}

export function fitsOf(bench: Bench): SurfaceFit[] {
  return bench.fits<'grid' | 'scattered'>();
}

/** The shapes that a surface breaks, or that the data lack, each with a place where. */
export function failuresOf({ certificates, lacking }: SurfaceFit): Verdict[] {
  return [
    ...Array.from(lacking, ([shape, place]) => ({ shape, status: 'lacking' as const, place })),
    ...[...certificates].flatMap(([shape, { status, witnesses = [] }]) =>
      witnesses.map((place) => ({ shape, status, place })),
    ),
  ].map((verdict) => ({ ...verdict, series: 0 }));
}

/** The bounds that a surface is judged by. */
export function boundsOf(bench: Bench, { certificates, lacking }: SurfaceFit): Bound[] {
  return readBounds(bench.settings.options, ['slopeX', 'slopeY']).filter(
    ({ shape }) => certificates.has(shape) || lacking.has(shape),
  );
}

/** Those of them whose shape fails. */
export function brokenBounds(bench: Bench, fit: SurfaceFit): Bound[] {
  const failures = failuresOf(fit);
  return boundsOf(bench, fit).filter((bound) =>
    failures.some(({ shape }) => shape === bound.shape),
  );
}

/** What the legend explains. */
export interface SurfaceKey {
  readonly levels: Levels;
  readonly range: Axis['range'];
  readonly dots: 'all' | 'some' | 'none';
  readonly dottedIn3d: boolean;
  /** The hatched regions, such as "below 0". */
  readonly beyond: readonly string[];
  readonly overshoot: boolean;
  readonly astray: boolean;
  readonly tooManyWires: boolean;
}

export function surfaceKey(bench: Bench, _input: null): SurfaceKey {
  const fits = fitsOf(bench);
  const { levels, z, dotted, sites } = settingOf(bench);
  const regions = fits.flatMap(failuresOf).map(({ shape }) => regionOf(shape));
  return {
    levels,
    range: z.range,
    dots: !dotted ? 'none' : sites.z.length > MOST_DOTS ? 'some' : 'all',
    dottedIn3d: sites.z.length <= MOST_DOTS_IN_3D,
    beyond: nameBeyond(fits.flatMap((fit) => brokenBounds(bench, fit))),
    overshoot: regions.includes('overshoot'),
    astray: regions.includes('astray'),
    tooManyWires: fits.some(({ result }) => result && !hasFewWires(result)),
  };
}
