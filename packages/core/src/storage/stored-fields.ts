import type { Extrapolation, FitReport, Report } from '../scheme/common-types.js';
import { refuse, show } from '../scheme/errors.js';
import { SHAPES } from '../scheme/shapes.js';

/** An object of stored data, not yet checked. */
export type Fields = Readonly<Record<string, unknown>>;

const SPECIAL_NUMBERS = ['NaN', 'Infinity', '-Infinity', '-0'];

/** Whether a step in value over one piece is sound. A cubic's derivatives reach 4 times its steps. */
export function isSoundStep(step: number): boolean {
  return Math.abs(4 * step) < Infinity;
}

/**
 * Whether an option, taken as a slope over `span`, can account for stored slopes that overflow. No
 * limit is set on such options, so a build may really have made them, and uneven knots steepen them.
 */
export function isSteepOption(option: unknown, span: number): boolean {
  return typeof option === 'number' && Math.abs(option) * span > 1e250;
}

/** Whether a surface can be built on a value; NaN is a missing one. */
export function isSurfaceValue(value: number): boolean {
  return !(Math.abs(value) >= 1e305);
}

/** The test that a number is from `least` to `most`. */
export function inRange(least: number, most: number): (number: number) => boolean {
  return (number) => number >= least && number <= most;
}

/** Refuses stored data, naming the field that is wrong, and `why` if its value does not show that. */
export function damaged(path: string, value: unknown, why?: string): never {
  return refuse(
    'invalid-json',
    `The stored field ${path} is damaged: it is ${show(value)}${why ? `, ${why}` : ''}. Give restore what toJSON returned, unchanged.`,
  );
}

/**
 * Refuses a stored floor (side 1) or ceiling (side −1) that a datum is beyond by far more than
 * rounding. The bound there is `intercept + alongX + alongY`.
 */
export function checkStoredBound(
  path: string,
  side: number,
  datum: number,
  intercept: number,
  alongX: number,
  alongY: number = 0,
): void {
  const height = intercept + alongX + alongY;
  const size = Math.min(
    Math.abs(intercept) + Math.abs(alongX) + Math.abs(alongY),
    Number.MAX_VALUE,
  );
  if (side * (height - datum) > 1e-9 * size + 1e-300)
    damaged(path, height, `where the data have ${datum}, which is beyond it`);
}

/** A stored object. */
export function storedObject(path: string, value: unknown): Fields {
  const isObject = typeof value === 'object' && value !== null && !Array.isArray(value);
  return isObject ? (value as Fields) : damaged(path, value);
}

/** A stored array, of the given length if there is one. */
export function storedList(path: string, value: unknown, length?: number): unknown[] {
  const fits = Array.isArray(value) && (length === undefined || value.length === length);
  return fits ? Array.from(value) : damaged(path, value);
}

/** A stored number, which must be `valid`. */
export function storedNumber(
  path: string,
  value: unknown,
  valid: (number: number) => boolean = Number.isFinite,
): number {
  const isNumber = typeof value === 'number' || SPECIAL_NUMBERS.includes(value as string);
  return isNumber && valid(Number(value)) ? Number(value) : damaged(path, value);
}

/** A stored array of numbers, each of which must be `valid`. */
export function storedNumbers(
  path: string,
  value: unknown,
  length?: number,
  valid: (number: number) => boolean = Number.isFinite,
): Float64Array {
  return Float64Array.from(storedList(path, value, length), (item, i) =>
    typeof item === 'number' && valid(item) ? item : storedNumber(`${path}[${i}]`, item, valid),
  );
}

/** A stored axis: the `fewest` numbers or more, strictly ascending, over a length that fits in a double. */
export function storedAxis(path: string, value: unknown, fewest: number = 2): Float64Array {
  const axis = storedNumbers(path, value);
  if (axis.length < fewest) damaged(path, value);
  const fault = axis.findIndex((x, i) => i > 0 && !(x > axis[i - 1] && x - axis[0] < Infinity));
  return fault < 0 ? axis : damaged(`${path}[${fault}]`, axis[fault]);
}

/** One of a few stored values. */
export function storedChoice<const T>(path: string, value: unknown, choices: readonly T[]): T {
  return choices.includes(value as T) ? (value as T) : damaged(path, value);
}

/** The stored rules for the low and the high side. */
export function storedExtrapolation(fields: Fields): [Extrapolation, Extrapolation] {
  const [low, high] = storedList('extrapolate', fields.extrapolate, 2).map((rule) =>
    storedChoice('extrapolate', rule, ['error', 'nan', 'clamp', 'linear']),
  );
  return [low, high];
}

function storedParameter(path: string, value: unknown): Report['parameters'][string] {
  if (typeof value === 'string' && !SPECIAL_NUMBERS.includes(value)) return value;
  return Array.isArray(value) ? Array.from(storedNumbers(path, value)) : storedNumber(path, value);
}

function storedShapes(value: unknown): Report['shapes'] {
  return storedList('report.shapes', value).map((shape, k, all) =>
    all.indexOf(shape) < k
      ? damaged(`report.shapes[${k}]`, shape, 'which is listed twice')
      : storedChoice(`report.shapes[${k}]`, shape, SHAPES),
  );
}

function storedFit(value: unknown): FitReport {
  const fields = storedObject('report.fit', value);
  const read = (name: keyof FitReport): number =>
    storedNumber(`report.fit.${name}`, fields[name], inRange(0, Number.MAX_VALUE));
  return {
    smoothing: read('smoothing'),
    degreesOfFreedom: read('degreesOfFreedom'),
    rmsResidual: read('rmsResidual'),
  };
}

/** A stored report. Its corners must be among `knots`, which only a curve gives. */
export function storedReport(value: unknown, knots: Iterable<number> = []): Report {
  const { scheme, shapes, continuity, corners, parameters, adjusted, fit } = storedObject(
    'report',
    value,
  );
  const count = (name: string): number =>
    storedNumber(
      `report.adjusted.${name}`,
      storedObject('report.adjusted', adjusted)[name],
      (n) => Number.isSafeInteger(n) && n >= 0,
    );
  const places = new Set(storedList('report.corners', corners).length > 0 ? knots : []);
  return {
    scheme: typeof scheme === 'string' && scheme ? scheme : damaged('report.scheme', scheme),
    shapes: storedShapes(shapes),
    continuity: storedChoice('report.continuity', continuity, ['C0', 'C1', 'C2']),
    corners: Array.from(storedNumbers('report.corners', corners, undefined, (x) => places.has(x))),
    parameters: Object.fromEntries(
      Object.entries(storedObject('report.parameters', parameters)).map(([name, parameter]) => [
        name,
        storedParameter(`report.parameters.${name}`, parameter),
      ]),
    ),
    adjusted: { slopes: count('slopes'), pieces: count('pieces') },
    ...(fit !== undefined && { fit: storedFit(fit) }),
  };
}
