import { bernsteinProduct, bernsteinRaise, bernsteinSplit } from '@shapekeep/bases/internal';
import type { Curve, CurvePiece } from '@shapekeep/core';
import { refuse } from '@shapekeep/core/authoring';
import { checkOptions, EPSILON, isList, show } from '@shapekeep/core/internal';

/**
 * What is known of the function f that the data sample: at least one of the two bounds on its
 * derivatives, and one of `derivative` and `slopeError`. A bound is one number, or one for each piece.
 */
export interface ErrorBoundOptions {
  /** A bound on |f⁗|. */
  fourthDerivative?: number | ArrayLike<number>;
  /** A bound on |f‴|. */
  thirdDerivative?: number | ArrayLike<number>;
  /** f′, which is called at the knots. */
  derivative?: (x: number) => number;
  /** A bound on the distance of the curve's slope from f′ at a piece's two knots. */
  slopeError?: number | ArrayLike<number>;
}

/** How far a curve can be from f between two knots, and the three terms that add up to that. */
export interface IntervalError {
  readonly x0: number;
  readonly x1: number;
  readonly bound: number;
  /** What a cubic with the true slopes could miss by: h⁴‖f⁗‖/384 or h³‖f‴‖/96, whichever is less. */
  readonly cubic: number;
  /** What wrong slopes add: h/4 times the larger error of the two. */
  readonly slopes: number;
  /** The piece's distance from the cubic that has its end values and slopes. */
  readonly departure: number;
}

/**
 * A bound on |numerator / denominator| over [0, 1], within 0.1% of the maximum or within `noise`.
 * The ratios of the coefficients enclose the function, and close in on it as it is subdivided.
 */
function largestRatio(numerator: number[], denominator: number[], noise: number): number {
  let reached = 0;
  let bound = 0;
  // Breadth first, so that the peak is found before its flanks are refined.
  const queue = [{ top: numerator, bottom: denominator, depth: 0 }];
  for (const { top, bottom, depth } of queue) {
    const ratios = top.map((value, k) => Math.abs(value / bottom[k]));
    const ceiling = Math.max(...ratios);
    reached = Math.max(reached, ratios[0], ratios[ratios.length - 1]);
    if (ceiling > 1.001 * reached + noise && depth < 60 && queue.length < 1000) {
      const bottoms = bernsteinSplit(bottom);
      bernsteinSplit(top).forEach((half, k) => {
        queue.push({ top: half, bottom: bottoms[k], depth: depth + 1 });
      });
    } else {
      bound = Math.max(bound, ceiling);
    }
  }
  return bound;
}

/** A piece's end slopes, per unit of t, and its distance from the cubic with those slopes. */
function againstCubic({ values, weights }: CurvePiece): { ends: number[]; departure: number } {
  const n = values.length - 1;
  const rises = values.map((value) => value - values[0]);
  const ends = [
    n * (weights[1] / weights[0]) * rises[1],
    n * (weights[n - 1] / weights[n]) * (values[n] - values[n - 1]),
  ];
  const cubic = [0, ends[0] / 3, rises[n] - ends[1] / 3, rises[n]];
  const heaviest = Math.max(...weights);
  const denominator = weights.map((weight) => weight / heaviest);
  const product = bernsteinProduct(cubic, denominator);
  const numerator = bernsteinRaise(
    rises.map((rise, k) => rise * denominator[k]),
    3,
  ).map((value, k) => value - product[k]);
  const noise = 16 * EPSILON * Math.max(...[...values, ...cubic].map(Math.abs));
  return {
    ends,
    departure: largestRatio(numerator, bernsteinRaise(denominator, 3), noise) + noise,
  };
}

/** One bound for each piece; infinite where the option is left out. */
function readBounds(name: string, option: unknown, count: number): number[] {
  if (option === undefined) return new Array(count).fill(Infinity);
  const read = (label: string, value: unknown): number =>
    typeof value === 'number' && value >= 0
      ? value
      : refuse('invalid-option', `${label} is ${show(value)}. Give a number, 0 or more.`);
  if (!isList(option)) return new Array(count).fill(read(name, option));
  if (option.length !== count) {
    refuse(
      'invalid-option',
      `${name} has ${option.length} values. Give one number, or ${count}: one for each piece.`,
    );
  }
  return Array.from(option, (value, i) => read(`${name}[${i}]`, value));
}

function checkBoundOptions(options: ErrorBoundOptions): void {
  checkOptions(options, ['fourthDerivative', 'thirdDerivative', 'derivative', 'slopeError']);
  const { fourthDerivative, thirdDerivative, derivative, slopeError } = options;
  if (fourthDerivative === undefined && thirdDerivative === undefined) {
    refuse(
      'invalid-option',
      'Points alone do not bound the error between them. Give fourthDerivative or thirdDerivative.',
    );
  }
  if ((derivative === undefined) === (slopeError === undefined)) {
    refuse(
      'invalid-option',
      "The bound needs the error of the curve's slopes. Give either derivative or slopeError.",
    );
  }
  if (derivative !== undefined && typeof derivative !== 'function') {
    refuse('invalid-option', `derivative is ${show(derivative)}. Give a function of x.`);
  }
}

/** For each piece of a curve through samples of f, a bound on its distance from f. */
export function errorBound(curve: Curve, options: ErrorBoundOptions): IntervalError[] {
  if (typeof curve?.pieces !== 'function' || 'gradient' in curve) {
    const given = typeof curve?.pieces === 'function' ? 'a surface' : show(curve);
    refuse('invalid-data', `errorBound got ${given}. Give it a curve that a scheme built.`);
  }
  checkBoundOptions(options);
  const pieces =
    curve.pieces() ??
    refuse(
      'invalid-scheme',
      `Scheme ${show(curve.report.scheme)} gives only a function, which nothing bounds between samples. Have it give slopes or pieces.`,
    );
  const [fourth, third, slopeError] = (
    ['fourthDerivative', 'thirdDerivative', 'slopeError'] as const
  ).map((name) => readBounds(name, options[name], pieces.length));
  const trueSlope = (x: number): number => {
    const slope = options.derivative?.(x) as number;
    if (Number.isFinite(slope)) return slope;
    return refuse(
      'invalid-option',
      `derivative gave ${show(slope)} at x = ${x}. It must give a finite number.`,
    );
  };
  return pieces.map((piece, i) => {
    const { x0, x1 } = piece;
    const h = x1 - x0;
    const { ends, departure } = againstCubic(piece);
    // One factor of h at a time, since h⁴ alone can leave the range of doubles.
    const cubic = Math.min((fourth[i] * h) / 384, third[i] / 96) * h * h * h;
    const slip = options.derivative
      ? Math.max(Math.abs(h * trueSlope(x0) - ends[0]), Math.abs(h * trueSlope(x1) - ends[1]))
      : h * slopeError[i];
    return { x0, x1, bound: cubic + slip / 4 + departure, cubic, slopes: slip / 4, departure };
  });
}
