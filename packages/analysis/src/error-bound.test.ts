import { defineScheme, errorBound, interpolate, registry } from 'shapekeep';
import { expect, test } from 'vitest';
import { linspace, seeded } from '../../../test/support/random.js';
import { expectRefusal } from '../../../test/support/refusal.js';

const largestMiss = (curve, f, { x0, x1 }) =>
  Math.max(...linspace(x0, x1, 201).map((x) => Math.abs(curve.at(x) - f(x))));

test.each(registry.list({ kind: 'curve' }))('the bound holds on each interval of $id', (scheme) => {
  const random = seeded(5);
  for (let trial = 0; trial < 20; trial++) {
    const k = random.between(0.5, 4);
    const f = (x) => 1 + Math.sin(k * x);
    const x = Array.from({ length: 8 }, () => random.between(0, 3));
    const curve = scheme.build({ x, y: x.map(f) });
    const known = trial % 2 ? { fourthDerivative: k ** 4 } : { thirdDerivative: k ** 3 };
    const bounds = errorBound(curve, { ...known, derivative: (at) => k * Math.cos(k * at) });
    expect(bounds).toHaveLength(7);
    for (const piece of bounds)
      expect(largestMiss(curve, f, piece)).toBeLessThanOrEqual(piece.bound);
  }
});

test('the cubic through x⁴ with its true slopes attains the bound', () => {
  const curve = interpolate({ x: [0, 2], y: [0, 16], slopes: [0, 32] }, { scheme: 'hermite' });
  const [{ bound }] = errorBound(curve, { fourthDerivative: 24, slopeError: 0 });
  expect(bound).toBeCloseTo(1, 12);
  expect(1 - curve.at(1)).toBeCloseTo(1, 12);
});

test('each interval takes its own numbers, and the lesser of the two cubic bounds', () => {
  const curve = interpolate({ x: [0, 1, 3], y: [0, 1, 3] });
  const bounds = errorBound(curve, {
    fourthDerivative: [384, 384],
    thirdDerivative: [960, 96],
    slopeError: [4, 1],
  });
  expect(bounds).toMatchObject([
    { cubic: 1, slopes: 1 },
    { cubic: 8, slopes: 0.5 },
  ]);
});

test.each([1, 50, 1e6])('at tension %d the departure from the cubic is tight', (tension) => {
  const data = { x: [0, 2], y: [1, 2], slopes: [5, -1] };
  const taut = interpolate(data, { shape: 'none', parameters: { tension } });
  const cubic = interpolate(data, { scheme: 'hermite' });
  const [piece] = errorBound(taut, { fourthDerivative: 0, slopeError: 0 });
  const ratio = piece.departure / largestMiss(taut, (x) => cubic.at(x), piece);
  expect(ratio).toBeGreaterThanOrEqual(1);
  expect(ratio).toBeLessThan(1.002);
});

test('what is needed and not given is refused', () => {
  const data = { x: [0, 1, 2], y: [0, 1, 4] };
  const refused = (options, message) =>
    expectRefusal(() => errorBound(interpolate(data), options), 'invalid-option', message);
  refused({ slopeError: 0 }, /fourthDerivative or thirdDerivative/);
  refused({ thirdDerivative: 1 }, /derivative or slopeError/);
  refused({ thirdDerivative: [1], slopeError: 0 }, /has 1 values/);
  refused({ thirdDerivative: [1, -1], slopeError: 0 }, /thirdDerivative\[1\] is -1/);
  refused({ thirdDerivative: 1, derivative: () => NaN }, /NaN at x = 0/);
  const opaque = defineScheme({
    id: 'square',
    kind: 'curve',
    title: '',
    function: () => (x) => x * x,
  });
  expectRefusal(
    () => errorBound(opaque.build(data), { thirdDerivative: 0, slopeError: 0 }),
    'invalid-scheme',
  );
});

test('a surface is refused', () => {
  const surface = registry.get('bilinear').build({ x: [0, 1], y: [0, 1], z: [0, 1, 2, 3] });
  const options = { thirdDerivative: 1, slopeError: 0 };
  expectRefusal(() => errorBound(surface, options), 'invalid-data', /a surface/);
});
