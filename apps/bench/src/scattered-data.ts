import { smooth } from './grid-data.js';
import type { Concessions } from './job.js';
import { createRandom } from './random.js';

/** Sites with their values, and queries: pairs, or the two axes of a raster. */
export type ScatteredInputs = Record<'x' | 'y' | 'z' | 'xs' | 'ys', Float64Array>;

/** On 1e5 sites cubics are this near the function, and planes are not. */
const CUBIC_ERROR = 3e-4;
const LOW_ORDER_ERROR = 1e-2;
/** Nearer the edge than this, triangles are as long as the square, and no method comes close. */
const RIM = 0.02;
const RIM_ERROR = 2;

/**
 * The corners of [0, 1]² and random sites within it, on a smooth function, with random queries of
 * which one in a thousand is a site.
 */
export function makeScatteredInputs(sites: number, queries: number): ScatteredInputs {
  const random = createRandom(20_240_229);
  const [x, y] = [0, 1].map((axis) =>
    new Float64Array(sites).map((_, i) => (i < 4 ? (i >> axis) & 1 : random())),
  );
  const [xs, ys] = [x, y].map((places) =>
    new Float64Array(queries).map((_, n) => (n % 1000 ? random() : places[(n / 1000) % sites])),
  );
  return { x, y, z: x.map((at, i) => smooth(at, y[i])), xs, ys };
}

/** What is wrong with the answers at the queries, or on their `raster`. */
export function checkScatteredAnswers(
  { x, y, xs, ys }: ScatteredInputs,
  answers: ArrayLike<number>,
  raster: boolean,
  { lowOrder }: Concessions = {},
): string | undefined {
  const inside = lowOrder ? LOW_ORDER_ERROR : CUBIC_ERROR;
  const count = raster ? xs.length * ys.length : xs.length;
  if (answers.length !== count) return `${answers.length} answers to ${count} queries`;
  const siteAbove = new Map(Array.from(x, (at, i) => [at, y[i]]));
  for (let n = 0; n < count; n++) {
    const [p, q] = raster ? [xs[n % xs.length], ys[Math.floor(n / xs.length)]] : [xs[n], ys[n]];
    const between = Math.min(p, q, 1 - p, 1 - q) < RIM ? RIM_ERROR : inside;
    const tolerance = siteAbove.get(p) === q ? 1e-11 : between;
    if (!(Math.abs(answers[n] - smooth(p, q)) <= tolerance)) return `${answers[n]} at (${p}, ${q})`;
  }
  return undefined;
}

const onCircle = (turns: number): number[] =>
  [Math.cos, Math.sin].map((wave) => 0.5 + 0.5 * wave(2 * Math.PI * turns));

/** Layouts in [0, 1]² whose triangles are long and thin: site i, which is the part t of the way through them. */
export const THIN_LAYOUTS: Record<string, (i: number, t: number) => number[]> = {
  'survey-lines': (i, t) => [(i % 3) / 2, t],
  'crossing-lines': (i, t) => (i % 2 ? [t, 0.5] : [0.5, t + 1e-6]),
  'l-shape': (i, t) => (i % 2 ? [t, 0] : [0, t]),
  parabola: (_, t) => [t, (2 * t - 1) ** 2],
  arc: (_, t) => onCircle(0.3 * t),
  circle: (_, t) => onCircle(t),
  'line-and-point': (i, t) => (i ? [t, 0] : [0.5, 1]),
};

/** Across triangles as long as the square, a plane is the one function that has a known answer. */
const plane = (x: number, y: number): number => 1 + 8 * x + 6 * y;

/** Sites in one of those layouts or `'random'`, on a plane, with queries between three of them and so within their hull. */
export function makeLayoutInputs(layout: string, sites: number, queries: number): ScatteredInputs {
  const random = createRandom(20_240_301);
  const places = Array.from({ length: sites }, (_, i) =>
    layout === 'random' ? [random(), random()] : THIN_LAYOUTS[layout](i, i / sites),
  );
  // The first site is one of the three, since it may be the only one off a line.
  const asked = Array.from({ length: queries }, () => {
    const [a, b] = [0, 1].map(() => places[Math.floor(random() * sites)]);
    const [across, out] = [random(), Math.sqrt(random())];
    return places[0].map((at, k) => at + out * (a[k] + across * (b[k] - a[k]) - at));
  });
  const [x, y, xs, ys] = [places, asked].flatMap((points) =>
    [0, 1].map((axis) => Float64Array.from(points, (point) => point[axis])),
  );
  return { x, y, z: x.map((at, i) => plane(at, y[i])), xs, ys };
}

/** What is wrong with the answers on a layout. Continued by its tangent, a plane is itself outside too. */
export function checkLayoutAnswers(
  { xs, ys }: ScatteredInputs,
  answers: ArrayLike<number>,
): string | undefined {
  if (answers.length !== xs.length) return `${answers.length} answers to ${xs.length} queries`;
  const n = xs.findIndex((x, k) => !(Math.abs(answers[k] - plane(x, ys[k])) <= 1e-5));
  return n < 0 ? undefined : `${answers[n]} at (${xs[n]}, ${ys[n]})`;
}
