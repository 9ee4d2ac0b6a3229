import { certify, compare, defineScheme, interpolate, registry } from 'shapekeep';
import { expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/refusal.js';

const DATA = { x: [0, 1, 2.5, 3, 5, 6], y: [0, 0.1, 0.2, 9, 10, 3] };
const figures = ({ holdoutError, roughness, shapes }) => ({ holdoutError, roughness, shapes });
const twins = (rows) => rows.map(({ sameAs }) => sameAs);

test.each([
  ['tension', { parameters: { tension: 5 } }, 'tension tension=5'],
  ['tension', { estimator: 'harmonic-mean' }, 'tension estimator=harmonic-mean'],
  ['rational-cubic', { published: true }, 'rational-cubic published'],
])('a variant of %s is that scheme with %j, and leaves the others alone', (scheme, own, label) => {
  const [plain, variant] = compare([scheme, { scheme, ...own }], DATA);
  expect([plain.label, variant.label, variant.scheme]).toEqual([scheme, label, scheme]);
  expect(figures(variant)).toEqual(figures(compare([scheme], DATA, own)[0]));
  expect(figures(plain)).toEqual(figures(compare([scheme], DATA)[0]));
  expect(variant.roughness).not.toBe(plain.roughness);
  expect(variant.sameAs).toBeUndefined();
});

test("a variant's options replace the shared ones, parameter by parameter", () => {
  const scheme = 'rational-cubic';
  const shared = { parameters: { v: 2, w: 3 }, published: true };
  const [row] = compare([{ scheme, parameters: { w: 1 }, published: false }], DATA, shared);
  expect(figures(row)).toEqual(figures(compare([scheme], DATA, { parameters: { v: 2, w: 1 } })[0]));
});

test('no two rows have one label', () => {
  const rows = compare(['pchip', 'pchip', { scheme: 'linear', label: 'pchip' }], DATA);
  expect(rows.map(({ label }) => label)).toEqual(['pchip', 'pchip (2)', 'pchip (3)']);
  expect(twins(rows)).toEqual([undefined, 'pchip', undefined]);
});

test('rational-ball is tension by default, and not with other weights', () => {
  const heavy = { scheme: 'rational-ball', parameters: { alpha: 2 } };
  const rows = compare(['pchip', 'tension', 'rational-ball', heavy], DATA);
  expect(twins(rows)).toEqual([undefined, undefined, 'tension', undefined]);
});

test('a difference counts in a narrow interval of small values too', () => {
  const data = { x: [0, 1e-9, 1, 2], y: [0, 1e-20, 1, 2] };
  const bent = { scheme: 'tension', parameters: { tension: [9, 4, 4] } };
  const rows = compare([{ scheme: 'tension', parameters: { tension: 4 } }, bent], data, {
    shape: 'none',
  });
  expect(twins(rows)).toEqual([undefined, undefined]);
});

test('surfaces are the same on a plane, and differ off it', () => {
  const grid = { x: [0, 1, 3], y: [0, 2], z: [1, 2, 4, 3, 4, 6] };
  expect(twins(compare(['bilinear', 'bicubic'], grid))).toEqual([undefined, 'bilinear']);
  expect(
    compare(['bilinear', 'bicubic'], { ...grid, z: [1, 2, 9, 3, 4, 6] })[1].sameAs,
  ).toBeUndefined();
  const sites = { x: [0, 4, 0, 1], y: [0, 0, 4, 1], z: [1, 5, 5, 3] };
  const schemes = ['triangle-linear', 'clough-tocher'];
  expect(compare(schemes, sites)[1].sameAs).toBe('triangle-linear');
  expect(compare(schemes, { ...sites, z: [1, 5, 5, 9] })[1].sameAs).toBeUndefined();
});

test.each([
  [{ scheme: 'pchip', parameters: { tension: 4 } }, 'unknown-parameter'],
  [{ scheme: 'pchip', published: true }, 'invalid-option'],
  [{ scheme: 'pchip', shape: 'none' }, 'unknown-option'],
  [{ scheme: 'pchip', label: 3 }, 'invalid-option'],
  [{ scheme: 'pchip', estimator: 3 }, 'invalid-option'],
  [{ scheme: 'bicubic' }, 'invalid-scheme'],
  [{ label: 'nothing' }, 'invalid-scheme'],
])('the variant %j is refused', (variant, code) => {
  expectRefusal(() => compare(['tension', variant], DATA), code);
});

test('an estimator for scattered data refuses the call if it is for all, and else fails its row', () => {
  expectRefusal(() => compare(['pchip'], DATA, { estimator: 'local-fit' }), 'invalid-option');
  const [row] = compare([{ scheme: 'tension', estimator: 'local-fit' }], DATA);
  expect(row.error).toContain('scattered sites');
});

test("a plugin's own curve is judged although it has no kind", () => {
  const strip = (f) => {
    const names = ['at', 'evaluate', 'knots', 'pieces'];
    const methods = names.map((name) => [name, (...values) => f[name](...values)]);
    return { ...Object.fromEntries(methods), domain: f.domain, report: f.report };
  };
  const build = (data, options) => strip(registry.get('pchip').build(data, options));
  const plugin = defineScheme({
    id: 'own',
    kind: 'curve',
    title: 'Own',
    shapes: ['positive', 'monotone'],
    build,
  });
  expect(certify(strip(interpolate(DATA))).status).toBe('proved');
  expect(compare(['pchip', plugin], DATA)[1]).toMatchObject({
    sameAs: 'pchip',
    shapes: { monotone: { status: 'proved' } },
  });
});
