import { createHash } from 'node:crypto';
import {
  accelerate,
  convexRational,
  quarticRational,
  rationalBall,
  rationalCubic,
  tension,
} from 'shapekeep';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { seeded } from '../../../../test/support/random.js';
import { expectRefusal } from '../../../../test/support/refusal.js';

const textures = {
  smooth: (i) => Math.sin(i / 40),
  rough: (_, random) => Math.max(0, 3 * random() - 1),
  signed: (_, random) => random() - 0.5,
  steps: (i, random) => Math.floor(i / 3) + (random() < 0.2 ? 1e-9 * random() : 0),
  late: (i, random) => (i < 600 ? 5 + Math.sin(i / 40) : random() ** 9),
  zeros: (_, random) => (random() < 0.5 ? -0 : random() < 0.5 ? 0 : -random()),
  huge: (_, random) => 1e200 * random() ** 9,
  tiny: (_, random) => 1e-200 * (random() - 0.3),
};
const optionSets = [
  {},
  { shape: 'none' },
  { min: -2, shape: 'none' },
  { parameters: { tension: 7 } },
];

function sample(texture, count) {
  const random = seeded(count);
  let at = -3;
  const x = Float64Array.from({ length: count }, () => (at += 10 ** (-4 * random() ** 4)));
  return { x, y: x.map((_, i) => textures[texture](i, random)) };
}

function queriesFor({ x }) {
  const random = seeded(3);
  const [first, last] = [x[0], x[x.length - 1]];
  const inside = Array.from(
    { length: 12 * x.length + 701 },
    () => first + (last - first) * random(),
  );
  const shuffled = Float64Array.from([first - 1, ...inside, ...x, last + 1]);
  const dense = Float64Array.from({ length: 5001 }, (_, j) => first + ((x[5] - first) * j) / 5000);
  const interrupted = dense.map((at, j) => (j % 100 === 50 ? inside[j % 700] : at));
  return [shuffled, shuffled.toSorted(), shuffled.toSorted().reverse(), dense, interrupted];
}

const bits = (values) => Buffer.from(values.buffer);

// Windows hold 2044 knots, so these counts put the last knots at every place around a window's end.
const counts = [256, 257, 2043, 2044, 2045, 2046, 2047, 2048, 4089, 4090, 4091, 6000];
// This runs before any test, and so before `accelerate`.
const plain = Object.keys(textures).map((texture) => ({
  texture,
  stored: counts.map((count) => JSON.stringify(tension.build(sample(texture, count)))),
}));

const folded = (data) => ({ ...data, y: data.y.map((value) => (value < 0 ? -value : value)) });
const capped = (data) => ({ ...data, y: folded(data).y.map((value) => Math.min(value, 0.7)) });
const same = (data) => data;
/** Builds that go through `limitSlopes`, each with what makes any data fit its shapes. */
const generalBuilds = [
  [tension, { shape: 'none' }, same],
  [tension, { shape: 'positive' }, folded],
  [tension, { shape: 'none', min: 0, max: 0.7 }, capped],
  [tension, { parameters: { tension: 7 } }, same],
  [convexRational, { parameters: { u: 3 } }, same],
  [rationalBall, {}, same],
  [rationalBall, { parameters: { alpha: 0.2, beta: 5 } }, same],
  [rationalCubic, {}, folded],
  [rationalCubic, { parameters: { v: 1, margin: 0.5 } }, folded],
  [quarticRational, {}, same],
  [quarticRational, { parameters: { margin: 2 } }, same],
  [quarticRational, { shape: 'positive' }, folded],
];

function generalDigests(texture) {
  return generalBuilds.flatMap(([scheme, options, prepare]) =>
    [256, 508, 509, 510, 1017].map((count) => {
      const stored = JSON.stringify(scheme.build(prepare(sample(texture, count)), options));
      const digest = createHash('sha1').update(stored).digest('hex');
      return `${scheme.id} ${JSON.stringify(options)} on ${count} knots: ${digest}`;
    }),
  );
}

const general = Object.keys(textures).map((texture) => ({
  texture,
  digests: generalDigests(texture),
}));

describe('with vector instructions', () => {
  test('accelerate says that they are in use', () => {
    expect(accelerate()).toBe(true);
  });

  test.each(plain)('a curve on $texture data is built to the same bits', ({ texture, stored }) => {
    accelerate();
    const again = counts.map((count) => JSON.stringify(tension.build(sample(texture, count))));
    expect(again.map((text, k) => text === stored[k])).toEqual(counts.map(() => true));
  });

  test.each(plain)('evaluate equals at bit for bit on $texture data', ({ texture }) => {
    accelerate();
    const data = sample(texture, 300);
    for (const options of optionSets) {
      if (texture === 'huge' && options.min) continue;
      const f = tension.build(data, { ...options, extrapolate: 'linear' });
      for (const xs of queriesFor(data)) {
        const expected = bits(xs.map((at) => f.at(at)));
        expect(bits(f.evaluate(xs)).equals(expected)).toBe(true);
        expect(bits(f.evaluate(xs, { out: xs })).equals(expected)).toBe(true);
      }
    }
  });

  test.each(general)(
    'slopes on $texture data are limited to the same bits',
    ({ texture, digests }) => {
      accelerate();
      expect(generalDigests(texture)).toEqual(digests);
    },
  );

  test.each(general)('every form evaluates as at does on $texture data', ({ texture }) => {
    accelerate();
    for (const [scheme, options, prepare] of generalBuilds.slice(4)) {
      const data = prepare(sample(texture, 300));
      const f = scheme.build(data, { ...options, extrapolate: 'linear' });
      for (const xs of queriesFor(data)) {
        const expected = bits(xs.map((at) => f.at(at)));
        expect(bits(f.evaluate(xs)).equals(expected)).toBe(true);
        expect(bits(f.evaluate(xs, { out: xs })).equals(expected)).toBe(true);
      }
    }
  });

  test('a bad query is refused by its place', () => {
    accelerate();
    const f = tension.build({ x: [0, 1, 2], y: [0, 1, 4] });
    const xs = Float64Array.from({ length: 3000 }, (_, j) => j / 1500);
    expectRefusal(() => f.evaluate(xs.with(2001, NaN)), 'invalid-query', /xs\[2001\]/);
    expectRefusal(() => f.evaluate(xs.with(2999, 3)), 'out-of-domain', /xs\[2999\]/);
  });
});

test('with no shape, one number for all intervals does as an array of it does', () => {
  const data = sample('signed', 40);
  for (const [u, v, margin] of [
    [1, 1, 0],
    [0.3, 7, 2],
    [3, 3, 0.1],
  ]) {
    const [one, each] = [u, Array(39).fill(u)].map((given) =>
      convexRational.build(data, { shape: 'none', parameters: { u: given, v, margin } }).toJSON(),
    );
    expect(one.form).toEqual(each.form);
    expect(one.report.adjusted).toEqual(each.report.adjusted);
  }
});

describe('without them', () => {
  afterEach(() => vi.unstubAllGlobals());

  class Forbidden {
    constructor() {
      throw new Error('Refused by the content security policy');
    }
  }

  test.each([
    ['missing', undefined],
    ['forbidden', { Module: Forbidden, Instance: Forbidden }],
  ])('the TypeScript loops take over where WebAssembly is %s', async (_, stand) => {
    vi.resetModules();
    const fresh = await import('@shapekeep/univariate');
    vi.stubGlobal('WebAssembly', stand);
    expect(fresh.accelerate()).toBe(false);
    const data = sample('smooth', counts[0]);
    const f = fresh.tension.build(data);
    expect(JSON.stringify(f) === plain[0].stored[0]).toBe(true);
    const xs = queriesFor(data)[3];
    expect(f.evaluate(xs)).toEqual(xs.map((at) => f.at(at)));
    for (const [{ id }, options, prepare] of generalBuilds.slice(4)) {
      const rough = prepare(sample('rough', 300));
      const scheme = fresh.schemes.find((other) => other.id === id);
      const g = scheme.build(rough, { ...options, extrapolate: 'linear' });
      for (const queries of queriesFor(rough)) {
        expect(bits(g.evaluate(queries)).equals(bits(queries.map((at) => g.at(at))))).toBe(true);
      }
    }
  });
});
