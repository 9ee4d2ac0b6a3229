import type { DataOf, OptionsOf, ResultOf, Shape } from '@shapekeep/core';
import { shapeTraits } from '@shapekeep/core';
import { faulty, refuse, say, setTo } from '@shapekeep/core/authoring';
import { BOUND_OPTIONS, isBound, isInferred, readChoice, shapesOf } from '@shapekeep/core/internal';
import { certifier } from '../certify/certify.js';
import { askedDirections, directionClaims } from '../certify/claims.js';
import type { Certificate, CertifyOptions, SignClaim } from '../certify/types.js';
import { type InterpolantKind, studies } from '../kinds/index.js';
import { axesIn, type DataFault, type Study, withDirections } from './study.js';

/** Checked data, the shapes to judge on them, and where they lack any that was asked for. */
export interface Agenda<K extends InterpolantKind> {
  readonly study: Study<K>;
  readonly shapes: readonly Shape[];
  readonly faults: ReadonlyMap<Shape, DataFault>;
  /** The directions that the option `axes` asks for, and that the data have. */
  readonly directed: readonly SignClaim[];
  /** What certifies `'monotone'`, if only the option `axes` has brought it among the shapes. */
  readonly monotone?: CertifyOptions;
}

/** The option `shape`, as a list. */
export function namesIn({ shape }: OptionsOf<InterpolantKind>): (Shape | 'auto' | 'none')[] {
  return [shape === undefined ? 'auto' : shape].flat();
}

/** The options that a shape stands for, if any, with their values in `options`. */
export function boundsFor(shape: Shape, options: object): Record<string, unknown> {
  const names: readonly string[] = BOUND_OPTIONS[shape] ?? [];
  return Object.fromEntries(names.map((name) => [name, Reflect.get(options, name)]));
}

/** Reads the data. The shapes to judge are those named; under `'auto'` and `'none'`, all that the data have. */
export function readAgenda<K extends InterpolantKind>(
  kind: K,
  data: DataOf<K>,
  options: OptionsOf<K>,
): Agenda<K> {
  if (!Object.hasOwn(studies, kind)) {
    refuse(
      'invalid-scheme',
      `Schemes of kind '${kind}' cannot be compared. Give schemes of kind ${Object.keys(studies).join(', ')}.`,
    );
  }
  const study = studies[kind](data, options);
  const choices = ['auto', 'none', ...shapesOf(kind)];
  const names = namesIn(options).map((name) => readChoice('shape', name, choices));
  if (names.includes('none') && new Set(names).size > 1) {
    refuse(
      'invalid-option',
      say`${faulty('shape', 'none')} cannot go with other shapes. Give it alone.`,
    );
  }
  for (const shape of shapesOf(kind)) {
    const [low, high] = BOUND_OPTIONS[shape] ?? [];
    if (!low || !high) continue;
    const given = boundsFor(shape, options);
    if (isBound(given[low], 1) || isBound(given[high], -1)) names.push(shape);
    else if (names.includes(shape)) {
      refuse(
        'invalid-option',
        say`There is no bound for ${faulty('shape', shape)}. Give ${setTo(low)}, ${setTo(high)} or both.`,
      );
    }
  }
  const open = names.includes('auto') || names.includes('none');
  const faults = new Map<Shape, DataFault>();
  const judged = shapesOf(kind).filter((shape) => {
    if (!names.includes(shape)) return open && isInferred(shape, kind) && study.has(shape);
    const fault = study.fault(shape);
    if (fault) faults.set(shape, fault);
    return true;
  });
  const byAxis = new Set<Shape>();
  const directed: SignClaim[] = [];
  const directions = askedDirections(axesIn(options), study.axes ?? 0);
  for (const claim of directionClaims(directions, shapesOf(kind))) {
    const { shape, axis } = claim;
    // The directions of a table have no names of their own.
    const name = shapeTraits[shape].axis === axis ? shape : 'monotone';
    const fault = study.directionFault?.(withDirections(options, (k) => k === axis).axes ?? []);
    byAxis.add(name);
    if (!fault) directed.push(claim);
    else if (!faults.has(name)) faults.set(name, fault);
  }
  const shapes = shapesOf(kind).filter((shape) => judged.includes(shape) || byAxis.has(shape));
  const monotone = judged.includes('monotone') ? undefined : { axes: axesIn(options) };
  return { study, shapes, faults, directed, monotone };
}

/** Gives a result's certificate for one shape at a time. */
export function shapeCertifier<K extends InterpolantKind>(
  result: ResultOf<K>,
  options: OptionsOf<K>,
  monotone?: CertifyOptions,
): (shape: Shape) => Certificate {
  const certify = certifier(result as Parameters<typeof certifier>[0]);
  return (shape) =>
    certify(
      (shape === 'monotone' && monotone) ||
        ({ shape, ...boundsFor(shape, options) } as CertifyOptions),
    );
}
