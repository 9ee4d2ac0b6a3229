import { checkScheme, registry } from 'shapekeep';
import { expect, test } from 'vitest';
import { tampered } from '../../../../test/support/tampered.js';

const linear = registry.get('multilinear');
const failed = (scheme) => checkScheme(scheme, { rounds: 1 }).failures.map(({ check }) => check);

test.each([
  ['interpolation', (f) => ({ at: (point) => f.at(point) + 1e-6 })],
  ['continuity', (f) => ({ report: { ...f.report, continuity: 'C1' } })],
  ['shapes', (f) => ({ report: { ...f.report, directions: f.domain.map(() => 1) } })],
  ['derivatives', (f) => ({ gradient: (point) => f.gradient(point).reverse() })],
  ['consistency', (f) => ({ resample: (axes) => f.resample(axes).reverse() })],
])('a scheme for tables can fail %s', (check, replace) => {
  expect(failed(tampered(linear, replace))).toContain(check);
});
