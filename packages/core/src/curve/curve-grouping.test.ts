import { accelerate, tension } from 'shapekeep';
import { describe, expect, test } from 'vitest';
import { seeded } from '../../../../test/support/random.js';
import { expectRefusal } from '../../../../test/support/refusal.js';

describe('many scattered queries on a long curve', () => {
  accelerate();
  const random = seeded(5);
  const x = Float64Array.from({ length: 120_000 }, (_, i) => i + 0.9 * random());
  const y = x.map(() => random() - 0.5);
  const inside = Float64Array.from({ length: 20_000 }, () => 1 + 119_000 * random());

  test('equal at bit for bit, also beyond the ends and when written over the queries', () => {
    const f = tension.build({ x, y }, { extrapolate: ['linear', 'nan'] });
    const xs = Float64Array.from([...inside, -7, 1e300, x[0], x[777], x[119_999]]);
    const expected = xs.map((at) => f.at(at));
    expect(f.evaluate(xs)).toEqual(expected);
    expect(f.evaluate(xs, { out: xs })).toEqual(expected);
  });

  test('are refused by the first bad one in the order given', () => {
    const xs = inside.with(900, 239_000).with(15_000, -1e-3).with(16_000, NaN);
    expectRefusal(
      () => tension.build({ x, y }).evaluate(xs),
      'out-of-domain',
      /xs\[900\] = 239000/,
    );
  });
});
