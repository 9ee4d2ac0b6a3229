import { geometricMean, harmonicMean } from '@shapekeep/derivatives';
import { certify, checkScheme, quintic, tension } from 'shapekeep';
import { expect, test } from 'vitest';
import { curveFault, ulp } from '../../../../test/support/curve-faults.js';
import { linspace, seeded } from '../../../../test/support/random.js';
import { roughCurve } from '../../../../test/support/rough-curves.js';

const combinations = [
  ['', 'positive'],
  ['', 'monotone', 'increasing', 'decreasing'],
  ['', 'convex', 'concave', 'locally-convex'],
]
  .reduce((rows, list) => rows.flatMap((row) => list.map((item) => [...row, item])), [[]])
  .map((row, seed) => [row.filter(Boolean).join(' + ') || 'no shape', row.filter(Boolean), seed]);

/** f″ at one end of a piece, from its control values alone, and how far their rounding can move it. */
function endSecond({ x0, x1, values, weights }, atEnd) {
  if (values.length === 2) return [0, 0];
  const [c0, c1, c2] = atEnd ? values.toReversed() : values;
  const [w1, w2] = [5 * weights[1], 10 * weights[2]];
  const gain = (2 * w1 * (1 - w1)) / (x1 - x0) ** 2;
  const pull = (2 * w2) / (x1 - x0) ** 2;
  const size = Math.max(Math.abs(c0), Math.abs(c1), Math.abs(c2));
  const second = pull * (c2 - c0) + gain * (c1 - c0);
  return [second, 64 * Number.EPSILON * pull * size];
}

/** Bounds the slope on one side or both, by the extreme chords or a little beyond them. */
function slopeBoundsOf(random, { x, y }) {
  const chords = x.slice(1).map((end, i) => (y[i + 1] - y[i]) / (end - x[i]));
  const slack = () => random.pick([0, random.decades(6)]);
  const [minSlope, maxSlope] = [Math.min(...chords) - slack(), Math.max(...chords) + slack()];
  return random.pick([{ minSlope }, { maxSlope }, { minSlope, maxSlope }]);
}

const PLACES = [1e-9, 1e-6, 1e-3, ...linspace(0.02, 0.98, 13), 1 - 1e-3, 1 - 1e-6];

/** By sampling: a slope beyond its bounds, or under 'locally-convex' a piece with two inflections. */
function derivativeFault(curve, { x }, { shape, minSlope = -Infinity, maxSlope = Infinity }) {
  for (let i = 0; i < x.length - 1; i++) {
    const xs = PLACES.map((t) => x[i] + t * (x[i + 1] - x[i])).filter((at) => at < x[i + 1]);
    const slopes = curve.evaluate(xs, { order: 1 });
    const noise = 1e-9 * Math.max(...slopes.map(Math.abs));
    if (slopes.some((d) => d < minSlope - noise || d > maxSlope + noise)) return `slope in ${i}`;
    const signs = curve.evaluate(xs, { order: 2 }).map(Math.sign).filter(Boolean);
    const turns = signs.filter((sign, k) => k > 0 && sign !== signs[k - 1]).length;
    if (turns > 1 && shape.includes('locally-convex')) return `${turns} inflections in ${i}`;
  }
  return undefined;
}

function secondJump(curve) {
  const pieces = curve.pieces();
  const after = pieces.slice(1).find((piece, i) => {
    const [[left, a], [right, b]] = [endSecond(pieces[i], true), endSecond(piece, false)];
    const jump = Math.max(Math.abs(left - right), Math.abs(curve.at(piece.x0, 2) - right));
    return !(jump <= a + b) && !curve.report.corners.includes(piece.x0);
  });
  return after && `f″ jumps at x = ${after.x0}`;
}

/** Rough data with these shapes, and any mix of bounds, given slopes, estimators and tension. */
function roughCall(random, shapes) {
  const bounds = ['min', 'max'].flatMap((name) => random.pick([[], [], name, `${name}-line`]));
  const { data, options } = roughCurve(random, [...shapes, ...bounds]);
  if (random() < 0.3) Object.assign(options, slopeBoundsOf(random, data));
  const source = random();
  if (source < 0.25) data.slopes = data.x.map(() => random.pick([1, -1, 0]) * random.decades(8));
  else if (source < 0.5) options.estimator = random.pick([geometricMean, harmonicMean]);
  if (random() < 0.3)
    options.parameters = { tension: data.x.slice(1).map(() => random.decades(8)) };
  return { data, options };
}

/** A report leaves out a corner that is within the rounding of a steep chord, whatever the scheme. */
function ownFault(curve, data, options) {
  const fault = curveFault(curve, data, options);
  const shared =
    fault?.startsWith('an unreported corner') &&
    fault === curveFault(tension.build(data, options), data, options);
  return shared ? undefined : fault;
}

/** Only straight runs under a bend, sloped bounds and bounds on the slope force corners. */
function mayHaveCorners({ shape, min, max, minSlope, maxSlope }) {
  const sloped = [min?.slope, max?.slope, minSlope, maxSlope].some((slope) => slope !== undefined);
  return sloped || /convex|concave/.test(shape.join());
}

test.each(combinations)(
  'quintic is C² and proved to keep %s on 1000 rough sets',
  (_, shapes, seed) => {
    const random = seeded(seed);
    for (let trial = 0; trial < 1000; trial++) {
      const { data, options } = roughCall(random, shapes);
      const curve = quintic.build(data, options);
      const { continuity, corners } = curve.report;
      const { status } = certify(curve);
      // Sampling is slower than the proof, and is a check on it.
      const sampled = trial % 8 === 0;
      const fault =
        (status !== 'proved' && status) ||
        (continuity !== (mayHaveCorners(options) && corners.length > 0 ? 'C0' : 'C2') &&
          continuity) ||
        secondJump(curve) ||
        (sampled && (ownFault(curve, data, options) ?? derivativeFault(curve, data, options)));
      if (fault) expect.unreachable(`${fault}: ${JSON.stringify({ data, options })}`);
    }
  },
);

test('between neighbouring doubles a monotone quintic steps back by 4 ulp at most', () => {
  const random = seeded(2);
  let worst = 0;
  for (let trial = 0; trial < 1500; trial++) {
    const [y0, y1] = [random.pick([-1.99, -1, 0, 0.7]) * random.between(0.9, 1), 2 - random() / 5];
    const [x, y] = [
      [-random.decades(4), 0, 1, 1 + random.decades(4)],
      [y0 - random.decades(4), y0, y1, y1 + random.decades(4)],
    ];
    const slopes = y.map(
      () => random.pick([0, 3 * random(), 8 * random(), 10 ** (12 * random())]) * (y1 - y0),
    );
    const curve = quintic.build({ x, y, slopes }, { shape: 'increasing' });
    const start =
      random.pick([0.5 - 2e-14, random(), random(), random() ** 8, 1 - random() ** 8]) *
      (1 - 1e-13);
    const step = random.pick([1, 1, 1e6]) * ulp(start);
    const xs = Float64Array.from({ length: 400 }, (_, k) => Math.min(start + k * step, 1));
    let highest = -Infinity;
    for (const value of curve.evaluate(xs)) {
      highest = Math.max(highest, value);
      worst = Math.max(worst, (highest - value) / ulp(1.9));
    }
  }
  expect(worst).toBeLessThanOrEqual(4);
});

test('quintic passes checkScheme', () => {
  expect(checkScheme(quintic)).toMatchObject({ passed: true, failures: [] });
});
