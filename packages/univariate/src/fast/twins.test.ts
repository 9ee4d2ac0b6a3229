import { curveScheme } from '@shapekeep/core/authoring';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { seeded } from '../../../../test/support/random.js';
import { quarticRational, rationalBall, rationalCubic, tension } from '../schemes/index.js';
import { fitTension } from '../schemes/tension.js';
import { accelerate } from './accelerate.js';
import { monotoneTwin } from './monotone-twin.js';
import { tryTwin, vectorTwins, withTwin } from './twins.js';

accelerate();
afterEach(() => vi.restoreAllMocks());

function rough(count, seed = 1) {
  const random = seeded(seed);
  const x = Float64Array.from({ length: count }, (_, i) => i + 0.9 * random());
  return { x, y: x.map(() => Math.max(0, 3 * random() - 1)) };
}

describe.each([
  ['tension', tension],
  ['rationalBall', rationalBall],
  ['rationalCubic', rationalCubic],
  ['quarticRational', quarticRational],
])('the twin of %s', (name, scheme) => {
  /** The problem that the twin is given when the scheme is built with no options. */
  function usualProblem() {
    const run = vi.spyOn(vectorTwins[name], 'run');
    scheme.build(rough(300));
    expect(run).toHaveBeenCalledOnce();
    expect(run.mock.results[0].value).toBeDefined();
    return run.mock.calls[0][0];
  }

  test('builds the default curve', () => {
    expect(tryTwin(vectorTwins[name], usualProblem())).toBeDefined();
  });

  test.each(Object.keys(scheme.parameters))('leaves a given %s to the plain rule', (parameter) => {
    const run = vi.spyOn(vectorTwins[name], 'run');
    scheme.build(rough(300), { parameters: { [parameter]: 5 } });
    expect(run).not.toHaveBeenCalled();
  });

  test('leaves a parameter, an option or a shape that it does not know to the plain rule', () => {
    const problem = usualProblem();
    const fit = withTwin(() => 'plain', name, name === 'tension' ? monotoneTwin : undefined);
    expect(fit(problem)).not.toBe('plain');
    expect(fit({ ...problem, novel: undefined })).not.toBe('plain');
    for (const change of [
      { parameters: { ...problem.parameters, novel: 0 } },
      { novel: 0 },
      { shapes: [...problem.shapes, 'novel'] },
      { periodic: true },
      { published: true },
      { slopes: problem.y, slopesGiven: true },
      { bounds: [{ side: 1, intercept: -9, slope: -1 }] },
    ]) {
      expect(fit({ ...problem, ...change })).toBe('plain');
    }
  });
});

test('the monotone twin gives the curve of the plain rule, to rounding', () => {
  const plain = curveScheme({ ...tension, fit: fitTension });
  const run = vi.spyOn(monotoneTwin, 'run');
  for (let seed = 1; seed <= 100; seed++) {
    const data = rough(2 + (seed % 40), seed);
    const [f, g] = [tension, plain].map((scheme) => scheme.build(data, { shape: 'monotone' }));
    const [start, end] = f.domain;
    let worst = 0;
    for (let k = 0; k < 200; k++) {
      const at = start + ((end - start) * k) / 200;
      worst = Math.max(worst, Math.abs(f.at(at) - g.at(at)));
    }
    expect(worst).toBeLessThanOrEqual(8 * Number.EPSILON);
  }
  expect(run).toHaveBeenCalledTimes(100);
});
