// What the kinds share in taking a form from a plugin.

import { isList } from '../numeric/arrays.js';
import type { Continuity, Report } from './common-types.js';
import { refuse, show } from './errors.js';
import { readChoice } from './options.js';
import { SHAPES, type Shape } from './shapes.js';

/** A scheme's answer to a problem. */
export interface Fit<Form> {
  readonly form: Form;
  /** The shapes that hold, if not all that the problem asked for. */
  readonly shapes?: readonly Shape[];
  /** How many slopes and pieces the shapes changed. */
  readonly adjusted?: Report['adjusted'];
}

/** A copy with arrays and plain objects of its own, so that a plugin cannot change the original. */
export function detached<T>(value: T): T {
  if (ArrayBuffer.isView(value)) return (value as T & Float64Array).slice() as T;
  if (Array.isArray(value)) return value.map(detached) as T;
  if (!value || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, detached(item)])) as T;
}

/** The continuity that a plugin claims: by default C¹ if it gives slopes, and C⁰ otherwise. */
export function claimedContinuity(claim: Continuity | undefined, givesSlopes: unknown): Continuity {
  return readChoice(
    'continuity',
    claim ?? (givesSlopes ? 'C1' : 'C0'),
    ['C0', 'C1', 'C2'],
    'invalid-scheme',
  );
}

/** What a plugin's `fit` returned, with its shapes and counts checked and its form `adopt`ed. */
export function checkedFit<Given, Form>(
  id: string,
  fit: Fit<Given>,
  adopt: (form: Given) => Form,
): Fit<Form> {
  const { form, shapes, adjusted } = fit ?? {};
  const listed = Array.isArray(shapes) && shapes.every((shape) => SHAPES.includes(shape));
  const counts = [adjusted?.slopes, adjusted?.pieces] as number[];
  const counted = counts.every((count) => Number.isSafeInteger(count) && count >= 0);
  if ((shapes !== undefined && !listed) || (adjusted !== undefined && !counted)) {
    refuse(
      'invalid-scheme',
      `The fit of scheme ${show(id)} is malformed. Give shapes as an array of shapes and adjusted as { slopes, pieces }, two counts, or leave them out.`,
    );
  }
  return {
    form: adopt(form),
    shapes,
    adjusted: adjusted && { slopes: counts[0], pieces: counts[1] },
  };
}

/** Refuses what a plugin gave, unless it is a list of `count` pieces. `each` may say more of them. */
export function checkPieceCount(
  id: string,
  pieces: unknown,
  count: number,
  each: string = '',
): asserts pieces is ArrayLike<unknown> {
  if (!isList(pieces) || pieces.length !== count)
    refuseAnswer(id, pieces, `${count} pieces${each}`);
}

/** What a plugin's `function` gave, refused unless it is a function. */
export function checkedFunction<F>(id: string, f: F | undefined, variables: string): F {
  return typeof f === 'function' ? f : refuseAnswer(id, f, `a function of ${variables}`);
}

function refuseAnswer(id: string, given: unknown, wanted: string): never {
  refuse('invalid-scheme', `Scheme ${show(id)} gave ${show(given)}. It must give ${wanted}.`);
}

/** Refuses a form that lacks the method by which it must give its pieces. */
export function checkGivesPieces(id: string, form: unknown, method: string): void {
  if (typeof Object(form)[method] === 'function') return;
  refuse(
    'invalid-scheme',
    `Scheme ${show(id)} gave ${show(form)} as its form. It must give an object with the method ${method}.`,
  );
}

/** The members of one kind's forms, by where a plugin's form gets them. */
interface Members<Name> {
  /** Always from its checked pieces. */
  readonly pieces: readonly Name[];
  /** Its own, if it has them. */
  readonly methods: readonly Name[];
  /** These must agree with `value` bit for bit, so they come from whichever form gives that. */
  readonly kernels: readonly Name[];
}

/** A whole form, made of a plugin's `own` methods and those of the form `derived` from its pieces. */
export function withOverrides<Form extends { store(): object }>(
  id: string,
  derived: Form,
  own: Partial<Record<keyof Form | 'value', unknown>>,
  { pieces, methods, kernels }: Members<keyof Form & string>,
): Form {
  const whole = {} as Form;
  const take = (name: keyof Form, source: Partial<Record<keyof Form, unknown>>): void => {
    const member = source[name];
    whole[name] = typeof member === 'function' ? member.bind(source) : member;
  };
  for (const name of pieces) take(name, derived);
  for (const name of kernels) take(name, own.value ? own : derived);
  for (const name of [...methods, 'store' as const]) {
    take(name, own[name] === undefined ? derived : own);
    if (typeof whole[name] === 'function') continue;
    refuse(
      'invalid-scheme',
      `The form of scheme ${show(id)} has ${show(own[name])} as ${name}. Give a method, or leave it out.`,
    );
  }
  const { store } = whole;
  whole.store = () => {
    const fields = store();
    if (typeof Object(fields).type === 'string') return fields;
    return refuse(
      'invalid-scheme',
      `The form of scheme ${show(id)} stored ${show(fields)} with no type. Give it the type of its defineForm.`,
    );
  };
  return whole;
}
