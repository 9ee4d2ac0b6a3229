import type { Continuity, DataOf, OptionsOf, Part, ResultOf, Scheme, Shape } from '@shapekeep/core';
import { advise, refuse, say, without } from '@shapekeep/core/authoring';
import { BOUND_OPTIONS, show } from '@shapekeep/core/internal';
import type { Certificate } from '../certify/index.js';
import type { InterpolantKind } from '../kinds/index.js';
import { describeError, isRefusal } from '../thrown.js';
import { type Agenda, namesIn, readAgenda, shapeCertifier } from './agenda.js';
import { areSame, distanceFrom } from './distances.js';
import { checkShared, shareOf } from './shared-options.js';
import { optionsOf, readVariants, type Variant } from './variants.js';

declare const performance: { now(): number };

/** The options of a build, of which each scheme gets those that it can take, and two more. */
export type CompareOptions<K extends InterpolantKind = 'curve'> = OptionsOf<K> & {
  /** The function that the data sample, for `trueError`. */
  truth?: (...place: number[]) => number;
  /** How many builds the hold-out error takes, each without its share of the points. The default is 10. */
  folds?: number;
};

/** How one scheme or variant did. A figure that could not be measured is NaN. */
export interface Comparison {
  /** The scheme's id. */
  scheme: string;
  /** The row's own name: the id, or the label of a variant. */
  label: string;
  /** The label of the first earlier row with the same curve or surface, to rounding, if there is one. */
  sameAs?: string;
  /** The certificate for each shape that was judged. */
  shapes: Partial<Record<Shape, Certificate>>;
  /** The shapes that the result's own report claims. */
  guaranteed: readonly Shape[];
  continuity?: Continuity;
  /** The root mean square miss at inner points that a build was not shown. */
  holdoutError: number;
  /** The largest distance from `truth`, by sampling. Present when that is given. */
  trueError?: number;
  /** The bending energy: the integral of f″², or on a surface or a table of the squares of all second derivatives. */
  roughness: number;
  /** Milliseconds for one build. */
  buildTime: number;
  /** Milliseconds to evaluate at 10,000 places. */
  evaluateTime: number;
  /** The message of what the scheme threw, if it did. */
  error?: string;
  /** The same in parts, if it was a refusal. */
  errorParts?: readonly Part[];
}

const QUERIES = 10_000;

/** The best of up to 20 runs, in milliseconds. Long jobs get two, the first of which warms up. */
function time(job: () => unknown): number {
  let best = Infinity;
  for (let run = 0, spent = 0; run < 2 || (run < 20 && spent < 10); run++) {
    const start = performance.now();
    job();
    const taken = performance.now() - start;
    best = Math.min(best, taken);
    spent += taken;
  }
  return best;
}

/** Scaled first, so that no square overflows or vanishes. NaN for no values. */
function rootMeanSquare(values: readonly number[]): number {
  const unit = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0) || 1;
  return (
    unit * Math.sqrt(values.reduce((sum, value) => sum + (value / unit) ** 2, 0) / values.length)
  );
}

function checkOptions<K extends InterpolantKind>(
  schemes: readonly Scheme<K>[],
  options: CompareOptions<K>,
): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    refuse('invalid-option', `The options are ${show(options)}. Give an object.`);
  }
  const { truth, folds } = options;
  if (truth !== undefined && typeof truth !== 'function') {
    refuse('invalid-option', `truth is ${show(truth)}. Give the function that the data sample.`);
  }
  if (folds !== undefined && !(Number.isInteger(folds) && folds >= 2 && folds <= 1000)) {
    refuse('invalid-option', `folds is ${show(folds)}. Give a whole number from 2 to 1000.`);
  }
  checkShared(schemes, options);
}

/** A variant's row. `distinct` holds each result so far that repeats no earlier one, by its label. */
function measure<K extends InterpolantKind>(
  variant: Variant<K> & { label: string },
  data: DataOf<K>,
  agenda: Agenda<K>,
  { truth, folds = 10, ...rest }: CompareOptions<K>,
  distinct: Map<string, ResultOf<K>>,
): Comparison {
  const { scheme, label } = variant;
  const { study } = agenda;
  const asked = optionsOf(variant, rest as OptionsOf<K>);
  const options = shareOf(scheme, asked, agenda);
  const row: Comparison = {
    scheme: scheme.id,
    label,
    shapes: {},
    guaranteed: [],
    holdoutError: NaN,
    ...(truth && { trueError: NaN }),
    roughness: NaN,
    buildTime: NaN,
    evaluateTime: NaN,
  };
  try {
    const result = scheme.build(data, options);
    row.guaranteed = result.report.shapes;
    row.continuity = result.report.continuity;
    const certifyShape = shapeCertifier(result, asked, agenda.monotone);
    for (const shape of agenda.shapes) row.shapes[shape] = certifyShape(shape);
    row.roughness = study.roughness(result);
    row.buildTime = time(() => scheme.build(data, options));
    const evaluate = study.workload(QUERIES);
    row.evaluateTime = time(() => evaluate(result));
    if (truth) row.trueError = distanceFrom(study, result, truth);
    const twin = [...distinct].find(([, other]) => areSame(study, other, result));
    if (twin) row.sameAs = twin[0];
    else distinct.set(label, result);
    const misses = Array.from({ length: folds }, (_, k) =>
      study.holdOut(scheme, options, k, folds),
    );
    row.holdoutError = rootMeanSquare(misses.flat());
  } catch (error) {
    row.error = describeError(error);
    if (isRefusal(error)) row.errorParts = error.parts;
  }
  return row;
}

/**
 * Builds each scheme or variant on the same data, and judges it by their shapes, or by those named in `shape`.
 * A scheme is asked only for what it can guarantee, and judged on everything. One that throws gets
 * a row with its error; bad data, bad options and a named shape that the data lack are refused.
 */
export function compare<K extends InterpolantKind = 'curve'>(
  schemes: readonly (Scheme<K> | Variant<K>)[],
  data: DataOf<K>,
  options: CompareOptions<K> = {},
): Comparison[] {
  const variants = readVariants(schemes);
  const chosen = variants.map(({ scheme }) => scheme);
  checkOptions(chosen, options);
  const { truth: _truth, folds: _folds, ...rest } = options;
  const agenda = readAgenda(chosen[0].kind, data, rest as OptionsOf<K>);
  for (const [shape, fault] of agenda.faults) {
    const named = namesIn(rest as OptionsOf<K>).includes(shape);
    const option = named ? without('shape', shape) : say`that shape in ${without('axes')}`;
    const wayOut = BOUND_OPTIONS[shape] ? 'move the bound' : say`leave out ${option}`;
    refuse('shape-violated', advise(fault, say`Correct it, or ${wayOut}.`), ...fault.indices);
  }
  const distinct = new Map<string, ResultOf<K>>();
  return variants.map((variant) => measure(variant, data, agenda, options, distinct));
}
