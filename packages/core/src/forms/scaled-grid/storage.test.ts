import { readFileSync } from 'node:fs';
import { restore } from 'shapekeep';
import { describe, expect, test } from 'vitest';
import { expectRefusal } from '../../../../../test/support/refusal.js';

// This file stands for what users have stored. It is never regenerated. Each surface is
// 1 + u + 2v + twist·uv, where u and v are x and y over `length`.
const cases = JSON.parse(
  readFileSync(
    new URL('../../../../shapekeep/fixtures/scaled-grids-v1.json', import.meta.url),
    'utf8',
  ),
);

describe('scaled grids in format version 1', () => {
  test.each(cases)('open bit for bit: $name', ({ stored, xs, ys, values }) => {
    expect(stored.form.type).toBe('scaled');
    const f = restore(stored);
    expect(Array.from(f.resample(xs, ys), String)).toEqual(values);
    expect(f.toJSON()).toEqual(stored);
  });

  test.each(cases)('are the function that was sampled: $name', ({ stored, length, twist }) => {
    const [u, v] = [1.7, 0.5];
    const f = restore(stored);
    const [dx, dy] = f.gradient(u * length, v * length);
    expect(f.at(u * length, v * length)).toBeCloseTo(1 + u + 2 * v + twist * u * v, 12);
    expect(dx * length).toBeCloseTo(1 + twist * v, 12);
    expect(dy * length).toBeCloseTo(2 + twist * u, 12);
  });

  const { stored } = cases[0];
  test.each([
    [{ units: [3, 2] }, /form\.units\[0\]/],
    [{ units: [2] }, /form\.units/],
    [{ form: stored.form }, /type/],
  ])('are refused when damaged (%#)', (change, message) => {
    const damaged = { ...stored, form: { ...stored.form, ...change } };
    expectRefusal(() => restore(damaged), 'invalid-json', message);
  });
});
