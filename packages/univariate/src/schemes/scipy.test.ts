import { readFileSync } from 'node:fs';
import type { CurveOptions } from '@shapekeep/core';
import { expect, test } from 'vitest';
import { makima, pchip, spline } from '../index.js';

const schemes = { makima, pchip, spline };

interface Reference {
  scheme: keyof typeof schemes;
  label: string;
  data: string;
  options: CurveOptions;
  x: number[];
  y: number[];
  queries: number[];
  /** SciPy's values at the queries, then its first and its second derivatives. */
  derivatives: number[][];
  integrals: [from: number, to: number, integral: number][];
}

const file = new URL('../../fixtures/scipy-reference.json', import.meta.url);
const references: Reference[] = JSON.parse(readFileSync(file, 'utf8')).cases;

const TOLERANCE = 1e-12;
const largest = (values: number[]): number => Math.max(...values.map(Math.abs));

for (const { scheme, label, data, options, x, y, queries, derivatives, integrals } of references) {
  test(`${label} equals SciPy's in values, derivatives and integrals, on ${data}`, () => {
    const curve = schemes[scheme].build({ x, y }, options);
    const width = x[x.length - 1] - x[0];
    const height = largest(derivatives[0]);

    derivatives.forEach((expected, order) => {
      // A derivative that vanishes everywhere has no size of its own to measure the error by.
      const scale = Math.max(largest(expected), height / width ** order);
      const batch = curve.evaluate(queries, { order });
      queries.forEach((query, i) => {
        const error = largest([batch[i] - expected[i], curve.at(query, order) - expected[i]]);
        expect(error / scale, `order ${order} at ${query}`).toBeLessThanOrEqual(TOLERANCE);
      });
    });

    for (const [from, to, expected] of integrals) {
      const error = Math.abs((curve.integral(from, to) - expected) / (height * (to - from)));
      expect(error, `integral from ${from} to ${to}`).toBeLessThanOrEqual(TOLERANCE);
    }
  });
}
