import { registry } from 'shapekeep';
import { expect, test } from 'vitest';
import { advise } from '../schemes/advice.js';
import { plainChoice, readSettings } from '../state/settings.js';
import { dataset, settings } from '../state/store.js';
import { Bench } from '../worker/bench.js';
import { judge } from '../worker/judge.js';
import { EXAMPLES, openExample } from './gallery.js';

const findings = (schemes) =>
  judge(new Bench(dataset.value, registry, { ...settings.value, schemes }), null);
const advice = (schemes) => advise(findings(schemes), dataset.value);

test.each(EXAMPLES)('$id builds, and has a scheme to advise', async (example) => {
  await openExample(example);
  const { schemes } = settings.value;
  expect(findings(schemes).flatMap(({ error, lacking }) => error ?? [...lacking])).toEqual([]);
  expect(advice(schemes).best).toBeDefined();
});

test.each(EXAMPLES.filter(({ schemes }) => schemes?.[0].published))(
  '$id fails as published, and is proved otherwise',
  async (example) => {
    await openExample(example);
    const [choice] = settings.value.schemes;
    const status = (published) => findings([{ ...choice, published }])[0].certificates[0][1].status;
    expect([status(true), status(false)]).toEqual(['violated', 'proved']);
  },
);

test('advice prefers a promise to luck and a smooth curve to corners', async () => {
  await openExample(EXAMPLES.find(({ id }) => id === 'percentage'));
  expect(advice(['pchip', 'linear'].map(plainChoice)).best).toBe('linear');
  expect(advice(['linear', 'pchip', 'rational-ball'].map(plainChoice)).best).toBe('rational-ball');
  expect(advice([plainChoice('spline')])).toMatchObject({
    headline: 'None of these is proved to keep every shape.',
    suggestion: 'tension',
  });
});

test('a grid that rises both ways is said to rise once', () => {
  const column = (values) => ({ name: 'a', kind: 'number', values: Float64Array.from(values) });
  dataset.value = { kind: 'grid', x: column([0, 1]), y: column([0, 1]), z: column([1, 2, 3, 5]) };
  settings.value = readSettings({ schemes: [] });
  expect(advice([plainChoice('bicubic')]).reason).toMatch(
    /below zero, stays between the data around it and never falls\. That/,
  );
});
