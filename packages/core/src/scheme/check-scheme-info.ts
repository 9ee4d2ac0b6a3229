import { type ErrorCode, refuse, show } from './errors.js';
import { checkKeys, readChoice } from './options.js';
import { type ParameterSpec, readParameters } from './parameters.js';
import { type Phrase, say } from './phrases.js';
import type { Kind, SchemeInfo } from './scheme.js';
import { SHAPES } from './shapes.js';

/** The kinds of Shapekeep's own packages. */
const KINDS: readonly Kind[] = ['curve', 'grid', 'scattered', 'ndgrid', 'basis', 'estimator'];

/** Whether a name can be a kind's. A plugin's has a slash, as `'acme/field'`, so that a slip is not taken for one. */
export function isKind(name: unknown): name is Kind {
  return typeof name === 'string' && (KINDS.includes(name as Kind) || /.\/./.test(name));
}

/** A kind, as `readChoice` reads it. */
export function readKind(name: string | Phrase, kind: unknown, code?: ErrorCode): Kind {
  return isKind(kind) ? kind : readChoice(name, kind, KINDS, code);
}

const isRecord = (value: unknown): boolean =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A range that is misspelt or not a number would let every value through. */
function checkSpec(place: string, spec: ParameterSpec): void {
  if (!isRecord(spec)) {
    refuse(
      'invalid-scheme',
      `${place} is ${show(spec)}. Describe each parameter as { default, min, max, description }.`,
    );
  }
  const fields = ['description', 'default', 'min', 'max', 'exclusiveMin', 'per', 'choices'];
  checkKeys(spec, fields, 'field of a parameter', 'invalid-scheme');
  if (spec.choices !== undefined) {
    if (Array.isArray(spec.choices)) return;
    refuse('invalid-scheme', `${place}.choices is ${show(spec.choices)}. List them in an array.`);
  }
  for (const end of ['min', 'max'] as const) {
    const value = spec[end];
    if (value === undefined || (typeof value === 'number' && !Number.isNaN(value))) continue;
    refuse('invalid-scheme', `${place}.${end} is ${show(value)}. Give a number, or leave it out.`);
  }
  const units = ['interval', 'knot', 'column', 'row', 'edge'];
  readChoice(say`${place}.per`, spec.per, units, 'invalid-scheme');
}

/** Refuses a scheme whose id, kind, title, shapes or parameter specs are malformed. */
export function checkSchemeInfo(info: SchemeInfo<Kind>): void {
  if (typeof info?.id !== 'string' || info.id === '') {
    refuse('invalid-scheme', `Expected a scheme, but got ${show(info)} with no id. Give it one.`);
  }
  const { id, kind, title, shapes = [], parameters = {} } = info;
  const name = `scheme ${show(id)}`;
  readKind(say`The kind of ${name}`, kind ?? null, 'invalid-scheme');
  if (typeof title !== 'string') {
    refuse('invalid-scheme', `The title of ${name} is ${show(title)}. Give it a line of text.`);
  }
  if (!Array.isArray(shapes)) {
    refuse('invalid-scheme', `The shapes of ${name} are ${show(shapes)}. List them in an array.`);
  }
  for (const shape of shapes) readChoice(say`A shape of ${name}`, shape, SHAPES, 'invalid-scheme');
  if (!isRecord(parameters)) {
    refuse(
      'invalid-scheme',
      `The parameters of ${name} are ${show(parameters)}. Give an object with a spec for each name.`,
    );
  }
  for (const [key, spec] of Object.entries(parameters)) checkSpec(`In ${name}, ${key}`, spec);
  readParameters({ id, parameters });
}
