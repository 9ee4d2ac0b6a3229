import { expect, test } from 'vitest';
import { linspace, seeded } from '../../../../test/support/random.js';
import { roughTable } from '../../../../test/support/rough-tables.js';
import { fourthOrderLines } from '../line-slopes.js';
import { limitByKernel } from './kernel.js';
import { limitTable } from './limit-table.js';

/** All the lists that have one of `count(a)` numbers in place a. */
const tuples = (length, count) =>
  length === 0
    ? [[]]
    : tuples(length - 1, count).flatMap((head) =>
        Array.from({ length: count(length - 1) }, (_, k) => [...head, k]),
      );

function tableOf({ axes, strides, values }, directions = [], rest = {}) {
  return {
    axes: axes.map((knots, a) => ({
      knots: Float64Array.from(knots),
      stride: strides[a],
      direction: directions[a] ?? 0,
      level: false,
    })),
    values,
    low: -Infinity,
    high: Infinity,
    between: false,
    slopeRule: fourthOrderLines,
    ...rest,
  };
}

function blank({ axes, values }) {
  const nodes = new Float64Array(values.length << axes.length);
  for (const [n, value] of values.entries()) nodes[n << axes.length] = value;
  return { nodes, changed: new Uint8Array(values.length) };
}

function limited(table, orders = [table.axes.map((_, a) => a)]) {
  const out = blank(table);
  limitTable(table, orders, out);
  return out;
}

/** The first control value, worked out from the derivatives at the nodes, that breaks a shape. */
function netFault({ axes, values, low, high, between }, nodes) {
  const N = axes.length;
  const placeOf = (cell, ends) =>
    axes.reduce((n, { stride }, a) => n + stride * (cell[a] + ends[a]), 0);
  const [corners, points] = [tuples(N, () => 2), tuples(N, () => 4)];
  for (const cell of tuples(N, (a) => axes[a].knots.length - 1)) {
    const data = corners.map((ends) => values[placeOf(cell, ends)]);
    if (data.includes(NaN)) continue;
    const net = points.map((point) => {
      const node =
        placeOf(
          cell,
          point.map((k) => k >> 1),
        ) << N;
      const steps = axes.map(
        ({ knots }, a) => ([0, 1, -1, 0][point[a]] * (knots[cell[a] + 1] - knots[cell[a]])) / 3,
      );
      let sum = 0;
      for (let m = 0; m < 1 << N; m++)
        sum += steps.reduce(
          (term, step, a) => ((m >> a) & 1 ? term * step : term),
          nodes[node + m],
        );
      return sum;
    });
    const noise = 64 * Number.EPSILON * Math.max(...net.map(Math.abs));
    for (const [n, point] of points.entries()) {
      const face = data.filter((_, c) => point.every((k, a) => k % 3 || corners[c][a] === k / 3));
      const [least, most] = between ? [Math.min(...face), Math.max(...face)] : [low, high];
      if (!(net[n] >= least - noise && net[n] <= most + noise)) return `range at ${cell}; ${point}`;
      const falls = ({ direction }, a) =>
        point[a] > 0 && direction * (net[n] - net[n - 4 ** (N - 1 - a)]) < -noise;
      if (axes.some(falls)) return `order at ${cell}; ${point}`;
    }
  }
  return undefined;
}

function roughCase(random, sizes, trial) {
  const directions = sizes.map(() => random.pick([0, 1, -1]));
  const data = roughTable(random, sizes, directions);
  const bounds = trial % 2 ? { low: Math.min(...data.values), high: Math.max(...data.values) } : {};
  if (trial % 5 > 2)
    data.values = data.values.map((value) => (random() < 0.2 / 2 ** sizes.length ? NaN : value));
  const table = tableOf(data, directions, { between: trial % 4 > 1, ...bounds });
  for (const axis of table.axes) {
    if (trial % 3 === 0 && random() < 0.7)
      axis.slopes = data.values.map(() => random.between(-1, 1) * random.decades(6));
  }
  return table;
}

test.each([
  [1, 200, 9],
  [2, 300, 7],
  [3, 120, 5],
  [4, 40, 3],
])('every control net has the shapes on rough tables of %i axes', (count, trials, most) => {
  const random = seeded(count);
  for (let trial = 0; trial < trials; trial++) {
    const table = roughCase(
      random,
      Array.from({ length: count }, () => random.integer(2, most)),
      trial,
    );
    expect(netFault(table, limited(table).nodes), `trial ${trial}`).toBeUndefined();
  }
});

test('the checker finds the faults of slopes that were limited for less', () => {
  const data = roughTable(seeded(1), [4, 4, 4], [1, 0, 0]);
  const { nodes } = limited(tableOf(data));
  expect(netFault(tableOf(data), nodes)).toBeUndefined();
  expect(netFault(tableOf(data, [1]), nodes)).toMatch('order');
  expect(netFault(tableOf(data, [], { between: true }), nodes)).toMatch('range');
});

test('xyz gets its own derivatives under every shape at once', () => {
  const axes = [[0, 1, 1.5, 4], linspace(0, 2, 5), [0, 0.1, 3]];
  const points = tuples(3, (a) => axes[a].length).map((index) => index.map((i, a) => axes[a][i]));
  const values = Float64Array.from(points, ([x, y, z]) => x * y * z);
  const table = tableOf({ axes, strides: [15, 3, 1], values }, [1, 1, 1], {
    between: true,
    low: 0,
  });
  const exact = points.flatMap(([x, y, z]) => [x * y * z, y * z, x * z, z, x * y, y, x, 1]);
  expect([...limited(table).nodes]).toEqual(exact.map((value) => expect.closeTo(value, 11)));
});

test('a node that is in no whole cell changes nothing', () => {
  const build = (stray) => {
    const values = Float64Array.of(0, 1, 3, stray, 1, 4, 5, NaN);
    const axes = [
      [0, 1],
      [0, 1, 2, 3],
    ];
    const { nodes } = limited(tableOf({ axes, strides: [4, 1], values }, [], { between: true }));
    return nodes.filter((_, k) => k % 4);
  };
  expect(build(-100)).toEqual(build(NaN));
});

test('the kernel gives the bits of the plain limiter', () => {
  const random = seeded(5);
  for (let trial = 0; trial < 600; trial++) {
    const turned = roughCase(random, [random.integer(2, 12), random.integer(2, 12)], trial);
    const table = { ...turned, axes: turned.axes.toReversed() };
    if (trial % 7 === 0) table.axes[0].level = table.axes[0].direction !== 0;
    const out = blank(table);
    expect(limitByKernel(table, out)).toBe(true);
    const plain = limited(table, [
      [0, 1],
      [1, 0],
    ]);
    expect(out, `trial ${trial}`).toEqual(plain);
  }
});
