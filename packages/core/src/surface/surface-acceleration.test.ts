import { afterEach, expect, test, vi } from 'vitest';
import { seeded } from '../../../../test/support/random.js';

afterEach(() => vi.unstubAllGlobals());

const even = (count, reach = 1) =>
  Float64Array.from({ length: count }, (_, k) => (reach * k) / (count - 1));

/** What `work` gives in a fresh copy of the library, and how many kernels that started. */
async function run(work, withKernels) {
  vi.unstubAllGlobals();
  vi.resetModules();
  const library = await import('shapekeep');
  const { Module, Instance } = WebAssembly;
  let kernels = 0;
  class Counted extends Instance {
    constructor(module) {
      super(module);
      kernels++;
    }
  }
  vi.stubGlobal('WebAssembly', withKernels ? { Module, Instance: Counted } : undefined);
  const results = work(library, seeded(4)).map((values) => Array.from(values));
  return { results, kernels };
}

function rasters({ interpolateScattered }, random) {
  const lattice = (k) => [(k % 11) / 10, Math.floor(k / 11) / 10];
  const clustered = () => [random() ** 3, random() ** 3];
  return [lattice, () => [random(), random()], clustered].flatMap((site) => {
    const sites = Array.from({ length: 121 }, (_, k) => site(k));
    const [x, y] = [0, 1].map((axis) => sites.map((point) => point[axis]));
    const f = interpolateScattered({ x, y, z: x.map(() => Math.max(0, 3 * random() - 1)) });
    return [f.resample(even(41), even(31)), f.resample(even(150, 1.1).reverse(), even(131))];
  });
}

function gridPoints({ interpolateGrid }, random) {
  const axis = (count) => Array.from({ length: count }, (_, i) => i + 0.8 * random());
  const [x, y] = [axis(23), axis(9)];
  const surfaces = [
    () => Math.max(0, 3 * random() - 1),
    (i, j) => (i >> 1) - 0.3 * (j >> 1),
    (i, j) => 1 + (i + j) * 2 ** -52,
    (i, j) => (i === 3 && j === 2 ? NaN : i * j),
  ].map((value) => {
    const z = y.map((_, j) => x.map((_, i) => value(i, j)));
    return interpolateGrid({ x, y, z }, { missing: 'split', extrapolate: 'linear' });
  });
  const places = (knots, every) =>
    Array.from({ length: 2501 }, (_, k) =>
      k % every ? knots.length * random() : knots[k % knots.length],
    );
  const [xs, ys] = [places(x, 5), places(y, 7)];
  // The surfaces take turns, so that each must find its own nodes in the kernel again.
  return [...surfaces, ...surfaces].map((f) => f.evaluate(xs, ys));
}

test.each([
  ['a raster of scattered sites', rasters],
  ['a grid at many points', gridPoints],
])('%s has the same bits with WebAssembly and without', async (_, work) => {
  const [vector, plain] = [await run(work, true), await run(work, false)];
  expect(vector.kernels).toBeGreaterThan(0);
  for (const [k, values] of plain.results.entries()) {
    const n = values.findIndex((value, place) => !Object.is(value, vector.results[k][place]));
    expect(vector.results[k][n], `result ${k}, place ${n}`).toBe(values[n]);
  }
});
