import {
  ball,
  certify,
  defineScheme,
  interpolate,
  interpolateGrid,
  interpolateScattered,
  joinPatch,
  registry,
  restore,
  stack,
  tensorPatch,
  trianglePatch,
} from 'shapekeep';
import { describe, expect, it } from 'vitest';
import { linspace } from '../../../../test/support/random.js';
import { expectRefusal } from '../../../../test/support/refusal.js';
import { arched } from '../../../../test/support/triangle-nets.js';

/** Wraps every object that is read from it, as Vue's `reactive` does. */
const deep = (target) =>
  new Proxy(target, {
    get(_, key, receiver) {
      const value = Reflect.get(target, key, receiver);
      const plain = Array.isArray(value) || String(value) === '[object Object]';
      return plain && Object.isExtensible(value) ? deep(value) : value;
    },
  });
const WRAPPERS = [(f) => new Proxy(f, {}), deep, (f) => deep(deep(f))];

const curve = interpolate({ x: [0, 1, 2], y: [1, 2, 5] });
const square = { x: [0, 2], y: [0, 2], z: [1, 2, 3, 5] };
const sites = { x: [0, 2, 0, 2], y: [0, 0, 2, 2], z: [1, 2, 3, 5] };
const [grid, scattered] = [interpolateGrid(square), interpolateScattered(sites)];
const points = [0, 1, 2, 3].map((i) => [i, i * i, 1]);
const patch = trianglePatch({ points: arched });

const WITH_PRIVATE_FIELDS = { curve, grid, scattered };
const OF_CLOSURES = {
  basis: ball.build({ points }),
  'tensor-patch': tensorPatch(ball, {
    points: points.map((_, j) => points.map(([i]) => [i, j, i * j])),
  }),
  'triangle-patch': patch,
  'stacked-curve': stack({ x: [0, 1, 2], thicknesses: [[1, 2, 5]] })[0],
};

function argumentsOf(kind, name) {
  const axes = kind.includes('curve') || kind === 'basis' ? 1 : kind === 'triangle-patch' ? 3 : 2;
  const place = [0.5, 0.25, 0.25].slice(0, axes);
  if (name === 'evaluate' || name === 'resample') return place.map((at) => [at]);
  if (name === 'integral') return { grid: [0, 1, 0, 1], scattered: [] }[kind] ?? place;
  return { solve: [3], inverse: [3], boundary: ['t'], slice: [{ x: 0.5 }] }[name] ?? place;
}
const membersOf = (f) => [
  ...Object.keys(f),
  ...Object.getOwnPropertyNames(Object.getPrototypeOf(f)).filter((name) => !(name in {})),
];
const methodsOf = (f) => membersOf(f).filter((name) => typeof f[name] === 'function');

describe.each(Object.entries({ ...WITH_PRIVATE_FIELDS, ...OF_CLOSURES }))('a %s', (kind, f) => {
  const read = (from, name) =>
    JSON.stringify(
      typeof from[name] === 'function' ? from[name](...argumentsOf(kind, name)) : from[name],
    );

  it('says what kind it is', () => expect(f.kind).toBe(kind));

  it('gives the same through any Proxy', () => {
    expect(membersOf(f)).toContain('at');
    for (const wrap of WRAPPERS)
      for (const name of membersOf(f)) expect(read(wrap(f), name)).toBe(read(f, name));
  });

  it('has methods that work detached, or say what to write', () => {
    for (const name of methodsOf(f)) {
      const method = f[name];
      const call = () => method(...argumentsOf(kind, name));
      if (kind in OF_CLOSURES) expect(JSON.stringify(call())).toBe(read(f, name));
      else expectRefusal(call, 'invalid-query', new RegExp(`=> f\\.${name}\\(`));
    }
  });
});

it('names the arguments in the advice for a detached method', () => {
  expectRefusal(() => [1].map(curve.at), 'invalid-query', /Write x => f\.at\(x\)/);
  expectRefusal(() => ({ at: grid.at }).at(1, 1), 'invalid-query', /\(x, y\) => f\.at\(x, y\)/);
});

it('takes a Proxy wherever it takes a result', () => {
  const inner = { 300: [3, 3, 0], 210: [3, 2, 0], 201: [2, 3, 0] };
  const join = (from) => joinPatch(from, { points: inner }).points;
  for (const wrap of WRAPPERS) {
    expect(join(wrap(patch))).toEqual(join(patch));
    for (const f of [curve, grid, scattered]) {
      expect(certify(wrap(f))).toEqual(certify(f));
      expect(restore(JSON.stringify(wrap(f))).toJSON()).toEqual(f.toJSON());
    }
  }
});

it('shows none of its workings', () => {
  expect(Object.keys(curve)).toEqual(['kind']);
  expect(curve).toEqual(interpolate({ x: [0, 1, 2], y: [1, 2, 5] }));
  for (const f of [grid, scattered]) {
    expect({ ...f }).toEqual({ kind: f.kind, domain: f.domain, report: f.report });
    expect(Object.keys(f.pieces())).toEqual([]);
  }
});

it("leaves alone what a scheme's own build returns", () => {
  const own = Object.freeze({ at: () => 7 });
  const scheme = defineScheme({ id: 'own', kind: 'curve', title: 'Own', build: () => own });
  expect(interpolate({ x: [0, 1], y: [7, 7] }, { scheme })).toBe(own);
});

it('writes the pieces of every scheme as JSON', () => {
  const data = {
    curve: { x: [0, 1, 2], y: [1, 2, 5], slopes: [1, 2, 4] },
    grid: square,
    scattered: sites,
  };
  for (const kind of ['curve', 'grid', 'scattered']) {
    for (const scheme of registry.list({ kind })) {
      const pieces = scheme.build(data[kind]).pieces();
      if (pieces) expect(JSON.parse(JSON.stringify(pieces))).toEqual([...pieces]);
    }
  }
  expect(JSON.parse(JSON.stringify(grid.pieces()))).toHaveLength(1);
});

describe.each([5, 1100])('out that overlaps %i queries', (count) => {
  const places = Float64Array.from(linspace(0, 2, count));
  const others = places.toReversed();
  const shifts = [-count + 1, -3, -1, 0, 1, 3, count - 1];
  /** The queries, and an output of some length that starts `shift` places after them. */
  const views = (shift, length = count, Memory = ArrayBuffer) => {
    const memory = new Memory(8 * (2 * count + length));
    const xs = new Float64Array(memory, 8 * count, count);
    xs.set(places);
    const again = Memory === ArrayBuffer ? memory : structuredClone(memory);
    return [xs, new Float64Array(again, 8 * (count + shift), length)];
  };

  it.each(shifts)('gets the right values at an offset of %i', (shift) => {
    for (const Memory of [ArrayBuffer, SharedArrayBuffer]) {
      for (const order of [0, 1]) {
        const [xs, out] = views(shift, count, Memory);
        expect(curve.evaluate(xs, { order, out })).toEqual(places.map((x) => curve.at(x, order)));
      }
    }
    for (const f of [grid, scattered]) {
      let [xs, out] = views(shift);
      expect(f.evaluate(xs, others, { out })).toEqual(f.evaluate(places, others));
      [xs, out] = views(shift);
      expect(f.evaluate(others, xs, { out })).toEqual(f.evaluate(others, places));
      [xs, out] = views(shift, 2 * count);
      expect(f.resample(xs, [1, 0.5], { out })).toEqual(f.resample(places, [1, 0.5]));
      [xs, out] = views(shift, 2 * count);
      expect(f.resample([1, 0.5], xs, { out })).toEqual(f.resample([1, 0.5], places));
    }
  });
});
