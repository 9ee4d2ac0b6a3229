import { checkScheme, registry } from 'shapekeep';
import { describe, expect, test } from 'vitest';

describe.each(['bicubic', 'multicubic'])('%s, if it', (id) => {
  const scheme = registry.get(id);
  const failures = (build) => checkScheme({ ...scheme, build }, { rounds: 1 }).failures;
  const ignoring = (key) => (data, options) =>
    scheme.build(data, {
      ...options,
      axes: options.axes?.map((own) => ({ ...own, [key]: undefined })),
    });

  test.each([
    ['shape', 'shapes'],
    ['extrapolate', 'consistency'],
  ])('ignores the %s of an axis, fails %s', (key, check) => {
    expect(failures(ignoring(key)).map((failure) => failure.check)).toEqual([check]);
  });

  test('has a crease at the seam of a period, fails continuity', () => {
    const creased = (data, options) => {
      const f = scheme.build(data, options);
      if (!options.axes?.[0]?.period) return f;
      const start = (data.x ?? data.axes[0])[0];
      const gradient = (...at) => f.gradient(...at).map((slope) => slope + +(at.flat()[0] < start));
      return new Proxy(f, {
        get: (_, key) => (key === 'gradient' ? gradient : (f[key]?.bind?.(f) ?? f[key])),
      });
    };
    expect(failures(creased)).toMatchObject([
      { check: 'continuity', message: expect.stringMatching(/jumps/) },
    ]);
  });

  test('knows nothing of the option axes, passes', () => {
    expect(failures((data, { axes: _, ...options }) => scheme.build(data, options))).toEqual([]);
  });
});
