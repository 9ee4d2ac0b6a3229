import { interpolateGrid, type Surface, surfaceMesh, toObj } from 'shapekeep';
import { formatNumber } from 'shapekeep/plot';
import { type Caption, GUIDE, type Model, segmentsOf } from '../three/model.js';
import type { Bench } from '../worker/bench.js';
import { Box } from './box.js';
import {
  boundsOf,
  brokenBounds,
  failuresOf,
  fitsOf,
  MOST_DOTS_IN_3D,
  settingOf,
} from './setting.js';
import { stepsThrough } from './values.js';
import { countTriangles, wiresOf } from './wires.js';

/** The most triangles that turn smoothly in several views, and the most that an OBJ file takes. */
const [MOST_SHOWN, MOST_WRITTEN] = [100_000, 1_000_000];
/** About how many triangles a mesh is cut into, when the data have fewer. */
const FINE = 30_000;

/** The surface; or if it has too many triangles, a coarser one through an even grid of its values. */
function thinned(surface: Surface, most: number): Surface {
  if (countTriangles(surface) <= most) return surface;
  const steps = Math.floor(Math.sqrt(most / 2));
  const [x, y] = [surface.domain.x, surface.domain.y].map((range) => stepsThrough(range, steps));
  return interpolateGrid({ x, y, z: surface.resample(x, y) }, { missing: 'split', shape: 'none' });
}

function segmentsFor(surface: Surface): number {
  return Math.max(1, Math.round(Math.sqrt(FINE / countTriangles(surface))));
}

/** The wires, cut as the mesh is so that they lie on it. */
function liftWires(surface: Surface, box: Box): Float32Array {
  const segments = segmentsFor(surface);
  const ends = wiresOf(surface).flatMap(([from, to]) => {
    const [xs, ys] = [0, 1].map((axis) =>
      stepsThrough([0, 1], segments).map((t) =>
        t < 1 ? from[axis] + t * (to[axis] - from[axis]) : to[axis],
      ),
    );
    const zs = surface.evaluate(xs, ys);
    if (zs.some(Number.isNaN)) return [];
    return segmentsOf(Array.from(zs, (z, k) => box.place(xs[k], ys[k], z)));
  });
  return Float32Array.from(ends);
}

/** A scheme's surface in 3D, and whether that is coarser than the data. */
export function surfaceModel(
  bench: Bench,
  { id, wires }: { id: string; wires: boolean },
): { model: Model; coarse: boolean } | undefined {
  const fit = fitsOf(bench).find((each) => each.id === id);
  const surface = fit?.result;
  if (!surface) return undefined;
  const setting = settingOf(bench);
  const { sites, levels } = setting;
  const box = new Box(setting, boundsOf(bench, fit));
  const shown = thinned(surface, MOST_SHOWN);
  const { origin, scale } = box;
  const mesh = surfaceMesh(shown, { origin, scale, segments: segmentsFor(shown) });
  const paint = {
    kind: 'bands',
    heights: levels.heights.map((height) => box.height(height)),
    colours: levels.colours,
    broken: brokenBounds(bench, fit).map((bound) => box.limit(bound)),
  } as const;
  const dots = Array.from(sites.z.length <= MOST_DOTS_IN_3D ? sites.z : [], (z, k) =>
    Number.isNaN(z) ? [] : box.place(sites.x(k), sites.y(k), z),
  );
  const crosses = failuresOf(fit).flatMap(({ place }): Caption[] => {
    const [x, y] = [place?.x, place?.y] as number[];
    const [z] = surface.resample([x], [y]);
    return Number.isNaN(z) ? [] : [{ text: '✕', places: [box.place(x, y, z)], style: 'cross' }];
  });
  const bounds = box.near.map(
    (bound): Caption => ({
      text: `${bound.side > 0 ? '≥' : '≤'} ${bound.level === undefined ? bound.name : formatNumber(bound.level)}`,
      places: box.pane(bound).map(([x, y, z]) => [1.08 * x, 1.08 * y, z + 0.07]),
      prefer: 'right',
      style: 'bound',
    }),
  );
  const model: Model = {
    sheets: [{ mesh, paint }],
    lines: [
      { ends: box.edges(), colour: GUIDE },
      ...(wires ? [{ ends: liftWires(surface, box), colour: '#3d4852' }] : []),
    ],
    dots: Float32Array.from(dots.flat()),
    panes: box.near.map((bound) => box.pane(bound)),
    captions: [...box.captions(), ...bounds, ...crosses],
  };
  return { model, coarse: shown !== surface };
}

/** A scheme's surface as an OBJ file, in the data's own units. */
export function surfaceObj(bench: Bench, id: string): string {
  const { result, error } = fitsOf(bench).find((each) => each.id === id) ?? {};
  if (!result) throw new Error(error);
  const surface = thinned(result, MOST_WRITTEN);
  const mesh = surfaceMesh(surface, { precision: 'double', segments: segmentsFor(surface) });
  return toObj(mesh, { name: id });
}
