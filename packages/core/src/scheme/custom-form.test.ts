import { certify, checkScheme, restore } from 'shapekeep';
import {
  cubicForm,
  defineForm,
  defineScheme,
  joinCubics,
  SLOPE_X,
  tensorForm,
} from 'shapekeep/authoring';
import { describe, expect, test } from 'vitest';

const json = (result) => JSON.parse(JSON.stringify(result));
const refused = (code, message) =>
  expect.objectContaining({ code, message: expect.stringMatching(message) });
const scheme = (kind, fit, more = {}) =>
  defineScheme({ id: 'mine', kind, title: '', fit, ...more });

describe('a curve form of a plugin', () => {
  // A parabola over each chord, which lies `sag` below it in the middle.
  const sagging = ({ y }, sags) => ({
    piece: (i) => ({ values: [y[i], (y[i] + y[i + 1]) / 2 - 2 * sags[i], y[i + 1]] }),
    store: () => ({ type: 'test/sag', sags }),
  });
  const form = defineForm({
    kind: 'curve',
    type: 'test/sag',
    read: (stored, knots) => sagging(knots, stored.numbers('sags', knots.x.length - 1)),
  });
  const sag = scheme('curve', (problem) => ({ form: sagging(problem, problem.y.slice(1)) }));
  const data = { x: [0, 2, 4], y: [0, 4, 1] };

  test('gets values, derivatives, integrals and roots from its pieces', () => {
    // On the first interval it is 4x² − 6x.
    const curve = sag.build(data);
    expect([curve.at(1), curve.at(1, 1), curve.at(1, 2)]).toEqual([-2, 2, 8]);
    expect(curve.integral(0, 2)).toBeCloseTo(-4 / 3, 14);
    expect(curve.solve(0)[1]).toBeCloseTo(1.5, 14);
  });

  test.each([
    ['plain data', data, {}, 3, 1.5],
    ['a gap', { x: [0, 1, 2, 3, 4], y: [1, 2, NaN, 4, 2] }, { missing: 'split' }, 3.5, 1],
    ['a period', { x: [0, 1, 2, 3], y: [1, 2, 5, 1] }, { periodic: true }, 4.5, -1.5],
    [
      'a gap in a period',
      { x: [0, 1, 2, 3, 4], y: [1, 2, NaN, 3, 1] },
      { periodic: true, missing: 'split' },
      4.5,
      -0.5,
    ],
  ])('is stored and restored with %s', (_, points, options, at, value) => {
    const curve = sag.build(points, options);
    const back = restore(json(curve), { forms: [form] });
    expect([curve.at(at), back.at(at)]).toEqual([value, value]);
    expect(json(back)).toEqual(json(curve));
    expect(() => restore(json(curve))).toThrow(
      refused('invalid-json', /test\/sag.*forms: \[form\]/),
    );
  });

  test('is stored as its pieces if it has no store, and may override its value', () => {
    let calls = 0;
    const line = scheme('curve', ({ y }) => ({
      form: {
        piece: (i) => ({ values: [y[i], y[i + 1]] }),
        value(i, t) {
          calls++;
          return y[i] + t * (y[i + 1] - y[i]);
        },
      },
    }));
    const curve = line.build(data);
    expect(Array.from(curve.evaluate(Array(40).fill(1)))).toEqual(Array(40).fill(2));
    expect(calls).toBe(40);
    expect(restore(json(curve)).at(1)).toBe(2);
  });

  test('may be a built-in one, and reports what held and what was adjusted', () => {
    const adjusted = { slopes: 3, pieces: 1 };
    const level = (problem) => ({
      form: cubicForm(
        problem,
        problem.x.map(() => 0),
      ),
      shapes: ['positive'],
      adjusted,
    });
    const curve = scheme('curve', level, { shapes: ['positive', 'monotone'] }).build(data);
    expect(curve.report).toMatchObject({ shapes: ['positive'], adjusted });
    expect(restore(json(curve)).at(0.5)).toBe(0.625);
  });

  test('cannot change the data, in fit or in read', () => {
    const spoil = ({ x, y }) => {
      const copy = y.slice();
      x.fill(9);
      y.fill(9);
      return sagging({ y: copy }, [0, 0]);
    };
    const curve = scheme('curve', (problem) => ({ form: spoil(problem) })).build(data);
    const back = restore(json(curve), { forms: [{ ...form, read: (_, knots) => spoil(knots) }] });
    for (const result of [curve, back]) expect(json(result)).toMatchObject(data);
  });

  const piece = (i) => ({ values: data.y.slice(i, i + 2) });
  test.each([
    [undefined, /method piece/],
    [{ form: { piece: () => ({ values: [0, 1] }) } }, /where the data have 4/],
    [{ form: { piece: () => ({ values: [0, NaN] }) } }, /finite values/],
    [{ form: { piece, value: 3 } }, /3 as value/],
    [{ form: { piece, store: () => ({}) } }, /no type/],
    [{ form: { piece }, shapes: 'positive' }, /array of shapes/],
    [{ form: { piece }, adjusted: { slopes: 1 } }, /two counts/],
  ])('is refused if malformed: %#', (fit, message) => {
    expect(() =>
      scheme('curve', () => fit)
        .build(data)
        .toJSON(),
    ).toThrow(refused('invalid-scheme', message));
  });

  test('is checked when it is read', () => {
    const stored = json(sag.build(data));
    const wrong = { ...form, read: () => ({ piece: () => ({ values: [7, 7] }) }) };
    expect(() => restore(stored, { forms: [wrong] })).toThrow(
      refused('invalid-json', /where the data have/),
    );
    stored.form.sags[1] = 'deep';
    expect(() => restore(stored, { forms: [form] })).toThrow(
      refused('invalid-json', /form\.sags\[1\]/),
    );
  });

  test('may not take a type that is in use, but may be listed twice', () => {
    const stored = json(sag.build(data));
    for (const forms of [[{ ...form, type: 'ball' }], [form, { ...form }]])
      expect(() => restore(stored, { forms })).toThrow(
        refused('invalid-option', /already a curve form/),
      );
    expect(restore(stored, { forms: [form, form] }).at(1)).toBe(-2);
    expect(() => defineForm({ kind: 'curve', type: 'a/b' })).toThrow(
      refused('invalid-scheme', /read/),
    );
  });
});

test('restore can be handed to map', () => {
  const curve = scheme('curve', (problem) => ({ form: cubicForm(problem, problem.y) })).build({
    x: [0, 1],
    y: [0, 1],
  });
  expect([json(curve), json(curve)].map(restore).map((back) => back.at(1))).toEqual([1, 1]);
});

describe('a grid form of a plugin', () => {
  const bilinear = ({ x, nodes }) => ({
    piece: (i, j) => ({
      values: [j, j + 1].map((row) => [i, i + 1].map((k) => nodes[4 * (row * x.length + k)])),
    }),
    store: () => ({ type: 'test/bilinear' }),
  });
  const forms = [
    defineForm({ kind: 'grid', type: 'test/bilinear', read: (_, grid) => bilinear(grid) }),
  ];
  const mine = scheme('grid', (problem) => ({ form: bilinear(problem) }), { shapes: ['positive'] });
  const data = { x: [0, 1, 2], y: [0, 1], z: [0, 1, NaN, 2, 5, 1] };

  test('follows from its pieces, leaves gaps, and is restored', () => {
    const surface = mine.build(data, { missing: 'split' });
    for (const result of [surface, restore(json(surface), { forms })]) {
      expect([result.at(0.5, 0.5), result.at(1.5, 0.5), result.integral()]).toEqual([2, NaN, 2]);
      expect(result.gradient(0.5, 0.5)).toEqual([2, 3]);
    }
    expect(checkScheme(mine, { rounds: 1 }).failures).toEqual([]);
  });

  test('is not asked for a value in a gap', () => {
    const own = scheme('grid', (problem) => ({ form: { ...bilinear(problem), value: () => 2 } }));
    expect(own.build(data, { missing: 'split' }).at(1.5, 0.5)).toBeNaN();
  });

  test('keeps the gradient of its pieces when it has a value of its own', () => {
    const value = (_i, _j, x, y) => x + 2 * y + 2 * x * y;
    const own = scheme('grid', (problem) => ({ form: { ...bilinear(problem), value } }));
    expect(own.build(data, { missing: 'split' }).gradient(0.5, 0.25)).toEqual([1.5, 3]);
  });

  test('may change the slopes, which are stored, but not the values', () => {
    const change = (field) =>
      scheme('grid', (problem) => {
        problem.nodes[field] = 8;
        return { form: tensorForm(problem, { type: 'cubic' }, { type: 'cubic' }) };
      }).build({ x: [0, 1], y: [0, 1], z: [0, 0, 0, 0] });
    expect(restore(json(change(SLOPE_X))).at(0.5, 0)).toBe(1);
    expect(() => change(0)).toThrow(refused('invalid-scheme', /where the data have 0/));
  });
});

describe('a scattered form of a plugin', () => {
  const data = { x: [0, 1, 0, 1], y: [0, 0, 1, 1], z: [1, 2, 3, 4] };

  const planes = ({ mesh: { corners }, z }) => ({
    nets: (t) => [
      { values: [[z[corners[3 * t]], z[corners[3 * t + 1]]], [z[corners[3 * t + 2]]]] },
    ],
    store: () => ({ type: 'test/planes' }),
  });

  test('follows from its pieces, leaves gaps, and is restored', () => {
    const forms = [
      defineForm({ kind: 'scattered', type: 'test/planes', read: (_, field) => planes(field) }),
    ];
    const sites = { x: [...data.x, 3], y: [...data.y, 0.5], z: [...data.z, NaN] };
    const surface = scheme('scattered', (problem) => ({ form: planes(problem) })).build(sites, {
      missing: 'split',
    });
    for (const result of [surface, restore(json(surface), { forms })]) {
      const found = [result.at(0.25, 0.5), ...result.gradient(0.25, 0.5), result.integral()];
      expect(found).toEqual([2.25, 1, 2, 2.5].map((value) => expect.closeTo(value, 13)));
      expect(result.at(2, 0.5)).toBeNaN();
    }
  });

  test('cannot change the data', () => {
    const spoiling = scheme('scattered', (problem) => {
      problem.z.fill(9);
      return { form: planes(problem) };
    });
    expect(() => spoiling.build(data)).toThrow(refused('invalid-scheme', /where the data have/));
  });

  test('passes checkScheme if it is a built-in one', () => {
    const cubics = scheme('scattered', (problem) => ({ form: joinCubics(problem).form }), {
      continuity: 'C1',
    });
    expect(checkScheme(cubics, { rounds: 1 }).failures).toEqual([]);
  });

  test('may be a built-in one, and may give up a shape', () => {
    const fit = (problem) => ({ form: joinCubics(problem).form, shapes: ['positive'] });
    const surface = scheme('scattered', fit, { shapes: ['positive', 'between'] }).build(data);
    expect(surface.report.shapes).toEqual(['positive']);
    expect(restore(json(surface)).at(0.25, 0.5)).toBeCloseTo(2.25, 14);
    expect(certify(surface).status).toBe('proved');
  });
});
