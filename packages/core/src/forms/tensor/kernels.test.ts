import { afterEach, expect, test, vi } from 'vitest';
import { edgeCount } from '../coons/edge-curve.js';

const wobble = (k) => Math.abs(Math.sin(k * k * 12.9898 + k) * 43758.5453) % 1;
const x = Array.from({ length: 9 }, (_, i) => i + 0.7 * wobble(i));
const y = Array.from({ length: 7 }, (_, j) => j + 0.7 * wobble(j + 20));
const table = (f) => y.map((_, j) => x.map((_, i) => f(i, j)));
const DATA = {
  rough: table((i, j) => Math.max(3 * wobble(9 * j + i) - 1, 0)),
  stairs: table((i, j) => 0.1 * (i >> 1) - 0.3 * (j >> 1)),
  'barely rising': table((i, j) => 1 + (i + j) * 2 ** -52),
  holed: table((i, j) => (i === 3 && j === 2 ? NaN : i * j)),
  'signed zeros': table((i, j) => (wobble(9 * j + i) < 0.5 ? -0 : 0)),
};
const places = (knots) => [
  ...knots,
  ...Array.from({ length: 50 }, (_, k) => knots[0] + (knots.at(-1) - knots[0]) * (k / 50)),
  ...Array.from({ length: 9 }, (_, k) => knots[0] + 5 * wobble(k + 99)),
];

const cases = ['with', 'without'].flatMap((vectors) =>
  ['cubic', 'linear', 'ball', 'quartic', 'blend', 'coons'].map((type) => ({ type, vectors })),
);
afterEach(() => vi.unstubAllGlobals());

test.each(cases)(
  'evaluate and resample give the bits of at, along $type axes, $vectors WebAssembly',
  async ({ type, vectors }) => {
    vi.resetModules();
    const { CoonsForm } = await import('../coons/form.js');
    const { gridScheme } = await import('../../grid/grid-scheme.js');
    const { TensorForm } = await import('./form.js');
    const { vectorRows } = await import('./simd-rows.js');
    if (vectors === 'without') vi.stubGlobal('WebAssembly', undefined);
    expect(vectorRows(places(x).length) ? 'with' : 'without').toBe(vectors);
    const weights = Float64Array.from({ length: 40 }, (_, k) => 0.5 + 4 * wobble(k));
    const rule = (name) => ({
      type: name,
      weights: /cubic|linear/.test(name) ? undefined : weights,
    });
    const along = rule(type === 'blend' ? 'ball' : type);
    // Nothing limits the slopes, so values leave the bounds by rounding and by more.
    const scheme = gridScheme({
      id: 'unlimited',
      kind: 'grid',
      title: '',
      shapes: ['positive', 'monotone', ...(/cubic|linear/.test(type) ? ['between'] : [])],
      slopeRule: () => (knots, line) => knots.map((_, i) => (line[i + 1] ?? line[i]) - line[i]),
      fit: (problem) => ({
        form:
          type === 'coons'
            ? new CoonsForm(
                problem,
                Float64Array.from({ length: 4 * edgeCount(problem) }, (_, k) => weights[k % 37]),
              )
            : new TensorForm(problem, along, along, type === 'blend' ? rule(type) : along),
      }),
    });
    const [xs, ys] = [places(x), places(y)];
    const pairs = ys.flatMap((q) => xs.map((p) => [p, q]));
    for (const [name, z] of Object.entries(DATA)) {
      const f = scheme.build({ x, y, z }, { missing: 'split' });
      const batch = f.evaluate(...[0, 1].map((axis) => pairs.map((pair) => pair[axis])));
      expect(f.resample(xs.slice(1), ys.slice(20, 21))).toEqual(
        f.resample(xs, ys.slice(20, 21)).slice(1),
      );
      // A short batch goes by the plain counterpart, which a single call may not.
      const plain = pairs.map(([p, q]) => f.evaluate([p], [q])[0]);
      for (const values of [plain, batch, f.resample(xs, ys)]) {
        const n = pairs.findIndex(([p, q], k) => !Object.is(values[k], f.at(p, q)));
        expect(values[n], `${name} at ${pairs[n]}`).toBe(pairs[n] && f.at(...pairs[n]));
      }
    }
  },
);
