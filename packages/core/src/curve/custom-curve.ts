import { FunctionForm } from '../forms/curve-function/form.js';
import { NetForm } from '../forms/curve-nets/form.js';
import { cubicForm } from '../forms/rational-cubic/form.js';
import { enableBatchLoops } from '../forms/rational-cubic/kernels.js';
import { repeatedForm } from '../forms/repeated-curve/form.js';
import { copyNumbers } from '../numeric/arrays.js';
import type { Net } from '../numeric/bernstein.js';
import type { Continuity } from '../scheme/common-types.js';
import {
  checkedFit,
  checkedFunction,
  checkGivesPieces,
  checkPieceCount,
  claimedContinuity,
  detached,
  type Fit,
  withOverrides,
} from '../scheme/custom-form.js';
import { refuse, show } from '../scheme/errors.js';
import { checkSlopes } from '../scheme/estimator-scheme.js';
import { cornerCheck } from '../scheme/missed-data.js';
import type { Scheme, SchemeInfo } from '../scheme/scheme.js';
import { curveScheme } from './curve-scheme.js';
import type { CurveForm } from './form.js';
import { type CurveProblem, SEAM_REACH, sliceProblem } from './problem.js';

/** A plugin's form for a curve. The methods that it leaves out follow from its pieces. */
export interface CustomCurveForm
  extends Partial<Pick<CurveForm, 'value' | 'derivative' | 'store' | 'slopeNoise'>> {
  /** The Bernstein control values of interval i, and positive weights if it is rational. */
  piece(i: number): { values: ArrayLike<number>; weights?: ArrayLike<number> } | undefined;
}

/** A custom curve scheme. It gives exactly one of `slopes`, `pieces`, `fit` and `function`. */
export interface CurveDefinition extends SchemeInfo<'curve'> {
  /** The continuity that it claims: by default C¹ with `slopes`, and C⁰ otherwise. */
  readonly continuity?: Continuity;
  /**
   * Set it if the rule itself joins the ends when `problem.periodic` is true. Otherwise it is shown
   * the data repeated a little way past each end, which suits any local rule.
   */
  readonly periodic?: boolean;
  /** The slope at each knot. The curve is the cubic Hermite one through them. */
  slopes?(problem: CurveProblem): ArrayLike<number>;
  /** For each interval, its Bernstein control values, and positive weights if it is rational. */
  pieces?(
    problem: CurveProblem,
  ): readonly { values: ArrayLike<number>; weights?: ArrayLike<number> }[];
  /** A form of its own or a built-in one, and what to report of it. */
  fit?(problem: CurveProblem): Fit<CustomCurveForm>;
  /** The curve as a function of x. */
  function?(problem: CurveProblem): (x: number) => number;
}

function readNets(id: string, pieces: unknown, count: number): Net[] {
  checkPieceCount(id, pieces, count);
  return Array.from(pieces as ArrayLike<Partial<Net> | undefined>, (piece, i) => {
    const read = (field: keyof Net): number[] =>
      Array.from(
        copyNumbers(`${id}: pieces[${i}].${field}`, piece?.[field], false, 'invalid-scheme'),
      );
    const values = read('values');
    const weights = piece?.weights === undefined ? values.map(() => 1) : read('weights');
    const positive = weights.every((weight) => weight > 0 && weight < Infinity);
    if (
      values.length < 2 ||
      weights.length !== values.length ||
      !values.every(Number.isFinite) ||
      !positive
    ) {
      refuse(
        'invalid-scheme',
        `Piece ${i} of scheme ${show(id)} has values [${values}] and weights [${weights}]. It needs two finite values or more, and a positive weight for each.`,
      );
    }
    return { values, weights };
  });
}

/** The form of a plugin's pieces. They start `reach` intervals before the knots, and must meet the data. */
function netForm(
  id: string,
  { x, y }: Pick<CurveProblem, 'x' | 'y'>,
  pieces: unknown,
  reach: number,
): CurveForm {
  const last = x.length - 1;
  const nets = readNets(id, pieces, last + 2 * reach).slice(reach, reach + last);
  const check = cornerCheck(id, y);
  nets.forEach(({ values }, i) => {
    check(reach + i, () => `x = ${x[i]}`, values[0], y[i]);
    check(reach + i, () => `x = ${x[i + 1]}`, values[values.length - 1], y[i + 1]);
  });
  return new NetForm(x, nets);
}

/** Checks a plugin's form against the data, and fills in the methods that it leaves out. */
export function adoptCurveForm(
  id: string,
  knots: Pick<CurveProblem, 'x' | 'y'>,
  form: CustomCurveForm,
): CurveForm {
  checkGivesPieces(id, form, 'piece');
  enableBatchLoops();
  const pieces = Array.from({ length: knots.x.length - 1 }, (_, i) => detached(form.piece(i)));
  const whole = withOverrides(id, netForm(id, knots, pieces, 0), form, {
    pieces: ['piece', 'slopeNoise'],
    methods: ['value', 'derivative'],
    kernels: ['fill'],
  });
  const { fill } = whole;
  if (form.derivative && typeof form.slopeNoise === 'number')
    Object.assign(whole, { slopeNoise: form.slopeNoise });
  if (!form.value || !fill) return whole;
  const y = knots.y.slice();
  return { ...whole, fill: (batch, from, to) => fill({ ...batch, y }, from, to) };
}

function customFit(definition: CurveDefinition, problem: CurveProblem): Fit<CurveForm> {
  const { id } = definition;
  const last = problem.x.length - 1;
  const wraps = problem.periodic && !definition.periodic;
  const reach = wraps ? SEAM_REACH : 0;
  const repeated = wraps ? sliceProblem(problem, -reach, last + reach) : problem;
  const shown = detached(repeated);
  if (definition.fit) {
    return checkedFit(id, definition.fit(shown), (given) => {
      const form = adoptCurveForm(id, repeated, given);
      return wraps ? repeatedForm(form, reach) : form;
    });
  }
  const count = last + 2 * reach;
  if (definition.slopes) {
    const slopes = checkSlopes(id, definition.slopes(shown), count + 1).slice(
      reach,
      reach + last + 1,
    );
    if (wraps) slopes[last] = slopes[0];
    return { form: cubicForm(problem, slopes) };
  }
  if (definition.pieces) return { form: netForm(id, problem, definition.pieces(shown), reach) };
  const f = checkedFunction(id, definition.function?.(shown), 'x');
  return { form: new FunctionForm(id, problem.x, f) };
}

/** Makes a Scheme of a {@link CurveDefinition}. */
export function customCurveScheme(definition: CurveDefinition): Scheme<'curve'> {
  return curveScheme({
    ...definition,
    continuity: claimedContinuity(definition.continuity, definition.slopes),
    fit: (problem) => customFit(definition, problem),
  });
}
