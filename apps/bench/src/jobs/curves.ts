import { type Curve, interpolate, type Scheme } from 'shapekeep';
import {
  type CurveInputs,
  checkCurveAnswers,
  FEW,
  makeCurveInputs,
  makeLogarithmicInputs,
  makeSmallCurves,
  splitCurves,
  type Texture,
} from '../curve-data.js';
import { type Attempt, answering, type Job, type Problem } from '../job.js';

const QUERIES = 1e6;
/** The queries by which a build is checked, and the single calls in a loop. */
const FEWER_QUERIES = 1e5;
const SCIPY = 'curve = PchipInterpolator(x, y)';

/** Data for a job, with the word for them in its id. */
export interface CurveSource {
  readonly name: string;
  readonly texture: Texture;
  make(knots: number, queries: number): CurveInputs;
}

/** Knots that are nearly even, and uniform queries. */
export function nearlyEven(texture: Texture): CurveSource {
  return { name: texture, texture, make: (knots, count) => makeCurveInputs(texture, knots, count) };
}

/** Knots over nine decades. */
export function logarithmic(spread: 'uniform' | 'log-uniform'): CurveSource {
  const make = (knots: number, count: number): CurveInputs =>
    makeLogarithmicInputs(spread, knots, count);
  return { name: spread, texture: 'rough', make };
}

/** A problem from its data and Shapekeep's way of doing it. */
export function poseCurve(
  texture: Texture,
  inputs: CurveInputs,
  attempt: (inputs: CurveInputs) => Attempt,
): Problem {
  return {
    inputs,
    attempt: () => attempt(inputs),
    check: (answers, concessions) => checkCurveAnswers(texture, inputs, answers, concessions),
  };
}

/** The first query is part of the build, since an index may be put off until then. */
export function curveBuild(source: CurveSource, knots: number, scheme?: string): Job {
  const build = ({ x, y, queries }: CurveInputs): Attempt<Curve> => ({
    run() {
      const curve = interpolate({ x, y }, { scheme });
      curve.at(0.5);
      return curve;
    },
    answers: (curve) => curve.evaluate(queries),
  });
  return {
    id: `curve/build/1e${Math.log10(knots)}-knots/${source.name}`,
    task: 'curve-build',
    scipy: { run: '(curve := PchipInterpolator(x, y), curve(0.5))[0]', answers: 'result(queries)' },
    floor: { count: knots },
    problem: () => poseCurve(source.texture, source.make(knots, FEWER_QUERIES), build),
  };
}

/** A million queries. SciPy cannot write into a given array, so no one is given one. */
export function curveQueries(
  source: CurveSource,
  order: 'random' | 'sorted',
  knots: number,
  scheme?: string | Scheme<'curve'>,
): Job {
  return {
    id: `curve/${order}/1e${Math.log10(knots)}-knots/${source.name}`,
    task: 'curve-evaluate',
    scipy: { setup: SCIPY, run: 'curve(queries)' },
    floor: { count: QUERIES },
    problem() {
      const inputs = source.make(knots, QUERIES);
      if (order === 'sorted') inputs.queries.sort();
      return poseCurve(source.texture, inputs, ({ x, y, queries }) => {
        const curve = interpolate({ x, y }, { scheme });
        return answering(() => curve.evaluate(queries));
      });
    },
  };
}

function fill(curve: Curve, queries: Float64Array, out: Float64Array): Float64Array {
  for (let k = 0; k < queries.length; k++) out[k] = curve.at(queries[k]);
  return out;
}

/** Single calls in a loop, on 1e3 knots. */
export function curveCalls(order: 'random' | 'sorted'): Job {
  return {
    id: `curve/at/1e5-calls/${order}`,
    task: 'curve-at',
    scipy: { setup: `${SCIPY}; places = queries.tolist()`, run: '[curve(at) for at in places]' },
    floor: { count: FEWER_QUERIES, reuse: true },
    problem() {
      const inputs = makeCurveInputs('rough', 1e3, FEWER_QUERIES);
      if (order === 'sorted') inputs.queries.sort();
      return poseCurve('rough', inputs, ({ x, y, queries }) => {
        const [curve, out] = [interpolate({ x, y }), queries.slice()];
        return answering(() => fill(curve, queries, out));
      });
    },
  };
}

/** Many curves of ten points, each built from plain arrays and asked for one value. */
export const smallCurves: Job = {
  id: 'curve/many/1e4-of-ten-points',
  task: 'curve-many',
  scipy: {
    setup: `curves = list(zip(x.reshape(-1, ${FEW}), y.reshape(-1, ${FEW}), queries))`,
    run: '[PchipInterpolator(x, y)(at) for x, y, at in curves]',
  },
  problem: () =>
    poseCurve('rough', makeSmallCurves(1e4), (inputs) => {
      const curves = splitCurves(inputs).map(({ x, y }) => ({ x: [...x], y: [...y] }));
      return answering(() => inputs.queries.map((at, k) => interpolate(curves[k]).at(at)));
    }),
};
