import { type Coordinate, type CurveOptions, type Shape, shapeTraits } from '@shapekeep/core';
import { faulty, readSlopeBounds, refuse, say, setTo, show } from '@shapekeep/core/authoring';
import {
  BOUND_OPTIONS,
  checkOptions,
  type LineBound,
  readChoice,
  readLineBounds,
  refuseUnbounded,
  SHAPES,
  ZERO_FLOOR,
} from '@shapekeep/core/internal';

/** The options of `smooth`. */
export interface SmoothOptions
  extends Pick<CurveOptions, 'min' | 'max' | 'minSlope' | 'maxSlope' | 'extrapolate'> {
  /** What to guarantee: any of `'positive'`, a direction, `'convex'` and `'concave'`. None by default. */
  shape?: Shape | 'none' | readonly (Shape | 'none')[];
  /** The weight of bending against misfit, in no units. By default it is chosen from the data. */
  smoothing?: number;
  /** How many knots to put at the quantiles of x (40 by default), or where to put them. */
  knots?: number | ArrayLike<Coordinate>;
}

/** The range of `smoothing`. Beyond it, one term of the objective is lost in the rounding of the other. */
export const LEAST_SMOOTHING = 1e-16;
const MOST_SMOOTHING = 1e6;

/** What is asked of the curve. */
export interface Request {
  /** As the report lists them. */
  readonly shapes: readonly Shape[];
  /** `min`, `max` and the 0 of `'positive'`. */
  readonly bounds: readonly LineBound[];
  /** The least and the greatest slope, from directions and options; infinite where there is none. */
  readonly slopes: readonly [number, number];
  /** The signs that the second derivative must have: with both, the curve is a line. */
  readonly bends: readonly number[];
  readonly smoothing?: number;
}

function readSmoothing(smoothing: unknown): number | undefined {
  if (smoothing === undefined) return undefined;
  if (typeof smoothing === 'number' && smoothing >= LEAST_SMOOTHING && smoothing <= MOST_SMOOTHING)
    return smoothing;
  return refuse(
    'invalid-option',
    say`${faulty('smoothing')} cannot be ${show(smoothing)}. Give a number from ${LEAST_SMOOTHING} to ${MOST_SMOOTHING}, or leave it out to have it chosen.`,
  );
}

function readShapes(option: unknown): Shape[] {
  const names = (Array.isArray(option) ? option : [option ?? 'none']).map((name) =>
    readChoice('shape', name, ['none', 'auto', ...SHAPES]),
  );
  if (names.includes('none') && names.some((name) => name !== 'none')) {
    refuse(
      'invalid-option',
      say`${faulty('shape', 'none')} stands alone. Leave out either it or the others.`,
    );
  }
  if (names.includes('auto')) {
    refuse(
      'invalid-option',
      say`smooth has no ${faulty('shape', 'auto')}, since noise hides the shapes of data. Name them, as in ${setTo('shape', 'increasing')}.`,
    );
  }
  return SHAPES.filter((shape) => names.includes(shape));
}

function refuseShape(shape: Shape): never {
  const fault = faulty('shape', shape);
  const pair = BOUND_OPTIONS[shape];
  if (pair) refuseUnbounded(shape, pair);
  const others =
    shapeTraits[shape].order === 2 ? ['convex', 'concave'] : ['increasing', 'decreasing'];
  const why = shapeTraits[shape].kinds.includes('curve')
    ? 'follows the data from point to point, and so would follow their noise'
    : 'has no meaning for a curve';
  return refuse(
    'shape-unsupported',
    say`smooth cannot guarantee ${fault}, which ${why}. Use ${setTo('shape', ...others)}.`,
  );
}

/** Checks the options of `smooth`, as far as that can be done without the data. */
export function readRequest(options: SmoothOptions): Request {
  checkOptions(options, [
    'shape',
    'min',
    'max',
    'minSlope',
    'maxSlope',
    'smoothing',
    'knots',
    'extrapolate',
  ]);
  const named = readShapes(options.shape);
  const isDefinite = (shape: Shape): boolean =>
    shapeTraits[shape].sign !== 0 && shapeTraits[shape].kinds.includes('curve');
  const signs = (order: number): number[] =>
    named
      .filter((shape) => isDefinite(shape) && shapeTraits[shape].order === order)
      .map((shape) => shapeTraits[shape].sign);
  const lines = readLineBounds(options);
  const slopeBounds = readSlopeBounds(options);
  const { minSlope = -Infinity, maxSlope = Infinity } = options;
  const low = Math.max(minSlope, signs(1).includes(1) ? 0 : -Infinity);
  const high = Math.min(maxSlope, signs(1).includes(-1) ? 0 : Infinity);
  const implied: Partial<Record<Shape, boolean>> = {
    bounded: lines.length > 0,
    'slope-bounded': slopeBounds.length > 0,
    monotone: low >= 0 || high <= 0,
    increasing: low >= 0,
    decreasing: high <= 0,
  };
  for (const shape of named) if (!isDefinite(shape) && !implied[shape]) refuseShape(shape);
  return {
    shapes: SHAPES.filter((shape) => named.includes(shape) || implied[shape]),
    bounds: signs(0).length > 0 ? [...lines, ZERO_FLOOR] : lines,
    slopes: [low, high],
    bends: signs(2),
    smoothing: readSmoothing(options.smoothing),
  };
}
