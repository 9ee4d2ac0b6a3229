import { readFileSync } from 'node:fs';
import { interpolate, registry, restore } from 'shapekeep';
import { describe, expect, test } from 'vitest';
import { linspace, seeded } from '../../../../test/support/random.js';
import { expectRefusal } from '../../../../test/support/refusal.js';
import { roughCurve } from '../../../../test/support/rough-curves.js';

describe('a stored curve', () => {
  test.each(registry.list({ kind: 'curve' }))('of $id comes back bit for bit', (scheme) => {
    const random = seeded(1);
    for (let trial = 0; trial < 30; trial++) {
      const { data } = roughCurve(random, random.pick([[], ['concave'], ['positive']]));
      const periodic = trial % 3 === 0;
      if (periodic) data.y[0] = data.y.at(-1);
      if (trial % 2 && data.x.length > 4) data.y[2] = null;
      const f = scheme.build(data, {
        missing: 'split',
        extrapolate: ['linear', 'clamp'],
        periodic,
      });
      const g = restore(JSON.parse(JSON.stringify(f)));
      const xs = [...linspace(f.domain[0] - 1, f.domain[1] + 1, 50), ...data.x];
      for (const order of [0, 1, 2])
        expect(g.evaluate(xs, { order })).toEqual(f.evaluate(xs, { order }));
      expect([g.report, g.pieces(), g.integral(), g.toJSON()]).toEqual([
        f.report,
        f.pieces(),
        f.integral(),
        f.toJSON(),
      ]);
    }
  });

  const stored = interpolate({ x: [0, 1, 2], y: [0, 1, 4] }).toJSON();
  const [weighted, quartic] = [
    { scheme: 'rational-ball', parameters: { alpha: 2 } },
    { scheme: 'quartic-rational' },
  ].map((options) => interpolate({ x: [0, 1, 2], y: [0, 1, 4] }, options).toJSON());
  test.each([
    [{ ...weighted, form: { ...weighted.form, alpha: [2, 0] } }, /form\.alpha\[1\]/],
    [{ ...weighted, form: { ...weighted.form, a: [-2, 3] } }, /form\.a\[0\]/],
    [{ ...weighted, form: { ...weighted.form, b: [3, 'Infinity'] } }, /form\.b\[1\]/],
    [{ ...quartic, form: { ...quartic.form, tension: [0, -1, 0] } }, /form\.tension\[1\]/],
    [null, /toJSON did not write/],
    ['{', /not JSON/],
    [{ ...stored, version: 99 }, /version 99.*Upgrade/],
    [{ ...stored, x: [0, 2, 1] }, /x\[2\]/],
    [{ ...stored, y: [0, null, 4] }, /y\[1\]/],
    [{ ...stored, form: { ...stored.form, slopes: [0] } }, /form\.slopes/],
    [{ ...stored, form: { type: 'constructor' } }, /form\.type/],
    [{ ...stored, report: undefined }, /report/],
  ])('that is damaged is refused (%#)', (json, message) => {
    expectRefusal(() => restore(json), 'invalid-json', message);
  });
});

// These files stand for what users have stored. They are never regenerated.
describe('format version 1', () => {
  const cases = ['curves-v1', 'weighted-curves-v1'].flatMap((name) =>
    JSON.parse(
      readFileSync(new URL(`../../../shapekeep/fixtures/${name}.json`, import.meta.url), 'utf8'),
    ),
  );
  test.each(cases)('opens: $name', ({ stored, xs, values }) => {
    const f = restore(stored);
    expect(Array.from(f.evaluate(xs), String)).toEqual(values);
    expect(f.report).toEqual(stored.report);
  });
});
