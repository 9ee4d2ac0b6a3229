import { expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/refusal.js';
import { defineForm, store, storedReport } from '../authoring.js';
import { createRegistry, defineScheme, restore } from '../index.js';

const kind = 'acme/level';
const report = {
  scheme: 'mean',
  shapes: [],
  continuity: 'C2',
  corners: [],
  parameters: {},
  adjusted: { slopes: 0, pieces: 0 },
};
const level = (height, report) => ({
  kind,
  at: () => height,
  toJSON: () => store(kind, report, { form: { type: 'height', height } }),
});
const definition = {
  id: 'mean',
  kind,
  title: 'Mean',
  build: ([a, b]) => level((a + b) / 2, report),
};
const form = defineForm({
  kind,
  type: 'height',
  restore: (stored) =>
    level(stored.object('form').number('height'), storedReport(stored.fields.report)),
});

test('a plugin brings a kind, with its schemes and its stored form', () => {
  const registry = createRegistry([defineScheme(definition)]);
  const [scheme] = registry.list({ kind });
  const text = JSON.stringify(scheme.build([1, 5]));
  expect(restore(text, { forms: [form] }).at()).toBe(3);
  expectRefusal(() => restore(text), 'invalid-json', /no acme\/level form.*pass that form/);
});

test('a kind with no slash is taken for a slip', () => {
  expectRefusal(() => defineScheme({ ...definition, kind: 'curves' }), 'invalid-scheme', /curve/);
});
