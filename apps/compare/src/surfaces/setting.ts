import type { GridData } from 'shapekeep';
import {
  type Bound,
  type MapContent,
  markedRegions,
  readBounds,
  type Survey,
  surveySurface,
} from 'shapekeep/plot';
import { type Dataset, dataOf } from '../state/dataset.js';
import type { Bench, Fit } from '../worker/bench.js';
import { hasFewWires } from './wires.js';

export type SurfaceFit = Fit<'grid' | 'scattered'>;

/** In 3D, more dots than this would hide the surface. */
export const MOST_DOTS_IN_3D = 600;

const settings = new WeakMap<Dataset, Survey>();

function survey(data: Dataset): Survey {
  const [x, y, z] = [data.x, data.y, data.z].map(
    (axis) => axis && { name: axis.name, kind: axis.kind, offset: axis.offset },
  );
  return surveySurface(data.kind === 'grid' ? 'grid' : 'scattered', dataOf(data) as GridData, {
    x,
    y,
    z,
  });
}

export function settingOf({ dataset }: Bench): Survey {
  const setting = settings.get(dataset) ?? survey(dataset);
  settings.set(dataset, setting);
  return setting;
}

export function fitsOf(bench: Bench): SurfaceFit[] {
  return bench.fits<'grid' | 'scattered'>();
}

/** The shapes that a surface breaks, or that the data lack, each with a place where. */
export function failuresOf({ certificates, lacking }: SurfaceFit): MapContent['failures'] {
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
  readonly levels: Survey['levels'];
  readonly range: Survey['z']['range'];
  readonly dots: Survey['dots'];
  readonly dottedIn3d: boolean;
  /** The hatched regions, such as "below 0". */
  readonly beyond: readonly string[];
  readonly overshoot: boolean;
  readonly astray: boolean;
  readonly tooManyWires: boolean;
}

export function surfaceKey(bench: Bench, _input: null): SurfaceKey {
  const fits = fitsOf(bench);
  const { levels, z, dots, sites } = settingOf(bench);
  const maps = fits.map((fit) => ({ bounds: boundsOf(bench, fit), failures: failuresOf(fit) }));
  return {
    levels,
    range: z.range,
    dots,
    dottedIn3d: sites.z.length <= MOST_DOTS_IN_3D,
    ...markedRegions(maps),
    tooManyWires: fits.some(({ result }) => result && !hasFewWires(result)),
  };
}
