import { describe, expect, test } from 'vitest';
import { linspace, seeded } from '../../../test/support/random.js';
import { THIN_LAYOUTS, thinSites } from '../../../test/support/thin-layouts.js';
import { localFit } from './index.js';

/** The gradients along and across lines that are turned by `angle`, with sites that miss them by `jitter`. */
function onLines(places, lines, value, angle, jitter) {
  const random = seeded(1);
  const shake = (at) => at + jitter * random.between(-0.5, 0.5);
  const sites = lines.flatMap((q, line) => places.map((p) => ({ p: shake(p), q: shake(q), line })));
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const { dx, dy } = localFit.build({
    x: sites.map(({ p, q }) => cos * p - sin * q),
    y: sites.map(({ p, q }) => sin * p + cos * q),
    z: sites.map(value),
  });
  return sites.map((site, i) => ({
    ...site,
    along: cos * dx[i] + sin * dy[i],
    across: cos * dy[i] - sin * dx[i],
  }));
}

describe.each([0, 0.01, 0.5, 1.4])('on lines turned by %d', (angle) => {
  test.each([
    { lines: [0, 10, 10.2], heights: [10, 10, 12] },
    { lines: [0, 10, 10.2, 20], heights: [10, 10, 12, 12] },
    { lines: [0, 0.2, 19.8, 20], heights: [12, 10, 10, 12] },
    { lines: [0, 9.9, 10, 10.1, 20], heights: [10, 10, 11, 12, 12] },
  ])('a step between two of $lines is not taken for a polynomial', ({ lines, heights }) => {
    for (const jitter of [0, 1e-9, 1e-6, 1e-4, 1e-2]) {
      for (const trend of [0, 0.01]) {
        const value = ({ p, line }) => heights[line] + trend * p;
        for (const { across, line } of onLines([0, 10, 20, 30], lines, value, angle, jitter)) {
          const gaps = [line - 1, line + 1].map((k) => Math.abs(lines[k] - lines[line]) || 0);
          // The polynomial through the lines would climb 100 over a gap, on data that span 2.
          expect(Math.abs(across) * Math.max(...gaps)).toBeLessThan(10);
        }
      }
    }
  });

  test.each([[[0, 0.3]], [[0, 0.2, 0.4]]])(
    'a bend along %j does not become a slope across them',
    (lines) => {
      const value = ({ p, q }) => Math.sin(3 * p) + q / 2 + p * q;
      for (const jitter of [0, 1e-9, 1e-6, 1e-4]) {
        for (const { p, across } of onLines(linspace(0, 1, 21), lines, value, angle, jitter))
          expect(Math.abs(across - (0.5 + p))).toBeLessThan(0.05);
      }
    },
  );

  test('three lines give the gradients of a quadratic', () => {
    const value = ({ p, q }) => p * p - 3 * p * q + 2 * q * q;
    for (const { p, q, along, across } of onLines(
      linspace(0, 1, 9),
      [0, 0.2, 0.5],
      value,
      angle,
      0,
    ))
      expect([along, across]).toEqual(
        [2 * p - 3 * q, 4 * q - 3 * p].map((g) => expect.closeTo(g, 8)),
      );
  });
});

test.each(THIN_LAYOUTS)('6000 sites on %s give the gradient of a plane', (layout) => {
  const { x, y } = thinSites(layout, 6000);
  const { dx, dy } = localFit.build({ x, y, z: x.map((p, i) => 1 + 8 * p + 6 * y[i]) });
  // Three neighbours on an arc are within 1e-8 of a line, which magnifies the rounding of z.
  expect(Math.max(...dx.map((slope, i) => Math.hypot(slope - 8, dy[i] - 6)))).toBeLessThan(1e-4);
});
