import { interpolate, interpolateGrid, interpolateScattered } from 'shapekeep';
import { ONCE } from '../contest.js';
import { bicubicInterpolate } from '../contestants/bicubic-interpolate.js';
import { commonsMath } from '../contestants/commons-math.js';
import { d3Shape, drawLine } from '../contestants/d3-shape.js';
import { gsl, runGsl } from '../contestants/gsl.js';
import type { NpmPeer } from '../contestants/npm-peer.js';
import { runPython, scipy } from '../contestants/scipy.js';
import { splines } from '../contestants/splines.js';
import type { Attempt, Inputs, Task } from '../job.js';
import type { Kind } from './cases.js';

/** A way to interpolate, judged by its values and not by its speed. */
export interface Method {
  readonly name: string;
  readonly installed: boolean;
  /** For each case, a curve at its `queries` or a surface on `xs` × `ys`. No peer takes bounds. */
  solve(cases: readonly Inputs[], bounds?: { min: number; max: number }): ArrayLike<number>[];
}

function own(
  solve: (inputs: Inputs, bounds?: { min: number; max: number }) => Float64Array,
): Method {
  return {
    name: 'Shapekeep',
    installed: true,
    solve: (cases, bounds) => cases.map((inputs) => solve(inputs, bounds)),
  };
}

function join(arrays: readonly Float64Array[]): { values: Float64Array; ends: Float64Array } {
  const values = new Float64Array(arrays.reduce((sum, { length }) => sum + length, 0));
  let end = 0;
  const ends = Float64Array.from(arrays, (array) => {
    values.set(array, end);
    end += array.length;
    return end;
  });
  return { values, ends };
}

/** Python is slow to start, so it gets all the cases at once, end to end. */
function fromScipy(name: string, expression: string): Method {
  return {
    name: `SciPy ${name}`,
    installed: scipy.installed,
    solve(cases) {
      const names = Object.keys(cases[0]);
      const inputs: Record<string, Float64Array> = {};
      for (const key of names) {
        ({ values: inputs[key], ends: inputs[`${key}_ends`] } = join(cases.map((one) => one[key])));
      }
      const parts = names.map((key) => `numpy.split(${key}, ${key}_ends[:-1].astype(int))`);
      const run = `numpy.concatenate([numpy.ravel(${expression}) for ${names} in zip(${parts})])`;
      const answers = runPython({ run }, inputs, ONCE.turn).answers as Float64Array;
      let end = 0;
      return cases.map(({ queries, xs, ys }) => {
        const start = end;
        end += queries ? queries.length : xs.length * ys.length;
        return answers.subarray(start, end);
      });
    },
  };
}

function fromGsl(name: string, task: Task): Method {
  return {
    name: `GSL ${name}`,
    installed: gsl.installed,
    solve: (cases) => cases.map((inputs) => runGsl(task, inputs, ONCE.turn).answers),
  };
}

function fromNpm(peer: NpmPeer, call: ((inputs: Inputs) => Attempt) | undefined): Method {
  return {
    name: `${peer.name}, ${peer.method}`,
    installed: peer.installed,
    solve: (cases) =>
      cases.map((inputs) => {
        const attempt = call?.(inputs) as Attempt;
        return attempt.answers(attempt.run());
      }),
  };
}

/** Shapekeep where it may rise to a peak between the data, which its default surfaces do not. */
export const withPeaks: Partial<Record<Kind, Method>> = {
  grid: {
    ...own(({ x, y, z, xs, ys }) =>
      interpolateGrid({ x, y, z }, { shape: 'positive' }).resample(xs, ys),
    ),
    name: "Shapekeep, 'positive'",
  },
  scattered: {
    ...own(({ x, y, z, xs, ys }) =>
      interpolateScattered({ x, y, z }, { shape: 'positive' }).resample(xs, ys),
    ),
    name: "Shapekeep, 'positive'",
  },
};

/** Shapekeep's default comes first. */
export const methods: Record<Kind, readonly Method[]> = {
  curve: [
    own(({ x, y, queries }, bounds) => interpolate({ x, y }, bounds).evaluate(queries)),
    fromScipy('pchip', 'PchipInterpolator(x, y)(queries)'),
    fromScipy('makima', 'Akima1DInterpolator(x, y, method="makima")(queries)'),
    fromScipy('CubicSpline', 'CubicSpline(x, y)(queries)'),
    fromGsl('Steffen', 'curve-evaluate'),
    fromNpm(commonsMath, commonsMath.calls['curve-evaluate']),
    fromNpm(splines, splines.calls['curve-evaluate']),
    // Unrounded, since rounding alone would break a shape.
    fromNpm(d3Shape, (inputs) => drawLine(inputs, undefined, null)),
  ],
  grid: [
    own(({ x, y, z, xs, ys }, bounds) => interpolateGrid({ x, y, z }, bounds).resample(xs, ys)),
    fromScipy('RectBivariateSpline', 'RectBivariateSpline(y, x, z.reshape(len(y), -1))(ys, xs)'),
    fromGsl('bicubic', 'grid-resample'),
    fromNpm(bicubicInterpolate, bicubicInterpolate.calls['grid-resample']),
  ],
  scattered: [
    own(({ x, y, z, xs, ys }, bounds) =>
      interpolateScattered({ x, y, z }, bounds).resample(xs, ys),
    ),
    fromScipy('Clough–Tocher', 'CloughTocher2DInterpolator((x, y), z)(*numpy.meshgrid(xs, ys))'),
  ],
};
