import { readFileSync } from 'node:fs';
import { registry, restore, ShapekeepError, spline, tension } from 'shapekeep';
import { describe, expect, test } from 'vitest';
import { extremeCall } from '../../../../test/support/extreme-builds.js';
import { seeded } from '../../../../test/support/random.js';
import { expectRefusal } from '../../../../test/support/refusal.js';

const released = JSON.parse(
  readFileSync(new URL('../../../../test/release/fixtures/stored.json', import.meta.url), 'utf8'),
);
const storedAs = (name) => released.find((each) => each.name === name).stored;
const throughText = (f) => JSON.parse(JSON.stringify(f));

/** A copy with another value at a path such as `form.weights[5]`. */
function changed(stored, path, value) {
  const copy = structuredClone(stored);
  const keys = path.match(/\w+/g);
  keys.slice(0, -1).reduce((part, key) => part[key], copy)[keys.at(-1)] = value;
  return copy;
}

function* numberPaths(value, path = '') {
  if (typeof value === 'number') yield path;
  if (typeof value !== 'object' || value === null) return;
  for (const [key, item] of Object.entries(value))
    yield* numberPaths(
      item,
      Array.isArray(value) ? `${path}[${key}]` : `${path}${path && '.'}${key}`,
    );
}

describe('restore refuses and names', () => {
  const [ball, weighted, quartic, periodic, split] = [
    'tension by default',
    'weighted-curves-v1, unequal end weights, with a corner',
    'quartic-rational by default',
    'a periodic curve',
    'a curve with gaps',
  ];
  const [cubic, coons, strips, lines, crossed, sites] = [
    'bicubic',
    'blended-ball',
    'bicubic-ball',
    'biquartic-rational',
    'nonnegative-rational',
    'clough-tocher',
  ].map((id) => `${id} by default`);
  test.each([
    [coons, 'form.weights[5]', 1e308],
    [coons, 'form.weights[4]', 1e7],
    [coons, 'form.weights[6]', 1e-300],
    [strips, 'form.alongY.weights[1]', 1e308],
    [strips, 'form.alongX.weights[0]', 5e-324],
    [strips, 'form.alongX.type', 'blend'],
    [lines, 'form.alongX.weights[2]', 1e200],
    [crossed, 'form.cross.weights[1]', 2],
    [cubic, 'nodes[0]', 1e308],
    [cubic, 'nodes[1]', 1e308],
    [cubic, 'nodes[14]', -1e308],
    [cubic, 'nodes[15]', 1e307],
    [sites, 'z[3]', 'NaN'],
    [sites, 'z[3]', 1e308],
    [sites, 'form.gradients[2]', 1e308],
    [sites, 'form.middles[7]', -1e308],
    [sites, 'extrapolate[1]', 'clamp'],
    ['quartic-triangles by default', 'form.tensions[0]', 1e31],
    [ball, 'y[2]', 1e308],
    [ball, 'form.slopes[4]', 1e307],
    [ball, 'form.a[0]', -1],
    [ball, 'extent[0]', 0.5],
    [ball, 'extent[1]', 8],
    [weighted, 'form.alpha[1]', 1e308],
    [weighted, 'form.beta[1]', 1e-308],
    [weighted, 'form.a[0]', 1e308],
    [weighted, 'form.arriving[1]', 1e308],
    [quartic, 'form.tension[1]', 1e308],
    [periodic, 'y[3]', 2],
    [split, 'form.runs[1].count', 2],
    [split, 'form.runs[0].form.type', 'split'],
    [ball, 'report.scheme', ''],
    [ball, 'report.shapes[1]', 'positive'],
    [ball, 'report.corners[0]', 0.5],
    [cubic, 'report.corners[0]', 1],
    [ball, 'report.adjusted.slopes', -1],
    [ball, 'report.adjusted.pieces', 0.5],
    [ball, 'report.parameters.tension', { deep: 1 }],
    [ball, 'report.parameters.tension', null],
  ])('%s: %s = %j', (name, path, value) => {
    const stored = changed(storedAs(name), path, value);
    expectRefusal(() => restore(stored), 'invalid-json', `field ${path} is damaged`);
  });

  test('an axis or a set of sites longer than any double', () => {
    for (const [name, last] of [
      [ball, 4],
      [cubic, 3],
      [sites, 9],
    ]) {
      const stored = changed(changed(storedAs(name), 'x[0]', -1e308), `x[${last}]`, 1e308);
      expectRefusal(() => restore(stored), 'invalid-json', /field x\b/);
    }
  });

  test('a site that was moved across a triangle', () => {
    const stored = changed(storedAs(sites), 'x[0]', 1000);
    expectRefusal(() => restore(stored), 'invalid-json', /triangles\[\d+\].*anticlockwise/);
  });

  test('a bound that the data are beyond', () => {
    for (const [name, path, value, field] of [
      ['a curve between sloped bounds', 'bounds[0].intercept', 1, 'bounds[0]'],
      ['bicubic under a plane', 'ceiling.slopeX', -1e308, 'ceiling'],
      ['clough-tocher rescaled, with a ceiling', 'ceiling.intercept', 29, 'ceiling'],
    ]) {
      const stored = changed(storedAs(name), path, value);
      expectRefusal(() => restore(stored), 'invalid-json', `field ${field} is damaged`);
    }
  });

  test('a net whose products overflow', () => {
    const heavy = changed(storedAs('grids-v1, nets'), 'form.nets[0].weights[0][0]', 1e308);
    const stored = changed(heavy, 'form.nets[0].values[0][0]', 1000);
    expectRefusal(() => restore(stored), 'invalid-json', 'form.nets[0]');
  });
});

test.each(released)('with any one number spoilt, $name is refused or has values', (each) => {
  const random = seeded(1);
  const paths = [...numberPaths(each.stored)].filter(() => random() < 0.25);
  const sound = restore(each.stored);
  const isFiniteAt = (f, place) => {
    try {
      return Number.isFinite(f.at(...place));
    } catch {
      return false;
    }
  };
  const inside = each.places.slice(2, 8).filter((place) => isFiniteAt(sound, place));
  for (const path of paths) {
    for (const value of ['NaN', 'Infinity', '-Infinity', 1e308, -1e308]) {
      let f = sound;
      try {
        f = restore(changed(each.stored, path, value));
      } catch (error) {
        expect(error.code, path).toBe('invalid-json');
        continue;
      }
      // A missing node and a straight piece are stored so; a moved axis leaves the places behind.
      if (typeof value === 'string')
        expect(`${path} ${value}`).toMatch(/^nodes.* NaN|\.a\[\d+\] Inf/);
      else if (!/^[xy]\[/.test(path))
        expect(
          inside.filter((place) => !isFiniteAt(f, place)),
          `${path} = ${value}`,
        ).toEqual([]);
    }
  }
});

describe('what a build can make opens', () => {
  const schemes = ['curve', 'grid', 'scattered'].flatMap((kind) => registry.list({ kind }));
  test.each(schemes)('$id, at the far ends of its data and parameters', (scheme) => {
    const random = seeded(2);
    let built = 0;
    for (let trial = 0; trial < 200; trial++) {
      const { data, options } = extremeCall(random, scheme);
      let stored: unknown;
      try {
        stored = throughText(scheme.build(data, options));
      } catch (error) {
        if (error instanceof ShapekeepError) continue;
        throw error;
      }
      expect(throughText(restore(stored))).toEqual(stored);
      built++;
    }
    expect(built).toBeGreaterThan(20);
  });

  test('a tension or an end slope of any size', () => {
    const data = { x: [0, 1e10, 2e10], y: [0, 1, 4] };
    for (const f of [
      tension.build(data, { parameters: { tension: 1e308 } }),
      spline.build(data, { parameters: { startSlope: 1e300 } }),
    ])
      expect(throughText(restore(throughText(f)))).toEqual(throughText(f));
  });

  test('pieces that miss the data, which the first release stored', () => {
    const form = { type: 'nets', nets: Array(4).fill({ values: [7, 7], weights: [1, 1] }) };
    expect(restore({ ...storedAs('hermite by default'), form }).at(0.5)).toBe(7);
  });
});
