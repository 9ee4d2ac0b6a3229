import type { Curve } from '../curve/types.js';
import type { NdGrid } from '../ndgrid/types.js';
import { isKind } from '../scheme/check-scheme-info.js';
import type { StoredInterpolant } from '../scheme/common-types.js';
import { refuse, show } from '../scheme/errors.js';
import { KIND_TABLE, type Storage } from '../scheme/kinds.js';
import { checkOptions } from '../scheme/options.js';
import type { Kind, ResultOf } from '../scheme/scheme.js';
import type { GridResult, ScatteredResult, Surface } from '../surface/types.js';
import type { FormDefinition, FormKind, ResultForm } from './define-form.js';
import { findForm, formReader, knownForms } from './read-form.js';
import { FORMAT_VERSION } from './store.js';
import { damaged, type Fields } from './stored-fields.js';
import { StoredForm } from './stored-form.js';

/** What `restore` may be told. */
export interface RestoreOptions {
  /** The forms of plugins, from `defineForm`. */
  readonly forms?: readonly (FormDefinition | ResultForm)[];
}

/** Whatever has a `toJSON` that `restore` reads. */
type Stored = Surface | ResultOf<Exclude<Kind, 'basis' | 'estimator'>>;

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return refuse('invalid-json', `${show(text)} is not JSON. Give restore what toJSON returned.`);
  }
}

/**
 * Reads back what `toJSON` returned, or its JSON text. The result gives the same values bit for bit,
 * and the scheme that built it need not be installed, unless it stored a form of its own.
 */
export function restore(stored: StoredInterpolant<'curve'>, options?: RestoreOptions): Curve;
export function restore(stored: StoredInterpolant<'grid'>, options?: RestoreOptions): GridResult;
export function restore(
  stored: StoredInterpolant<'scattered'>,
  options?: RestoreOptions,
): ScatteredResult;
export function restore(stored: StoredInterpolant<'ndgrid'>, options?: RestoreOptions): NdGrid;
export function restore<T extends Stored = Curve>(stored: unknown, options?: RestoreOptions): T;
// The last signature is the one that `list.map(restore)` is checked against.
export function restore<T extends Stored = Curve>(stored: unknown): T;
export function restore(stored: unknown, options?: RestoreOptions): Stored {
  // `list.map(restore)` passes an index as well.
  const given = typeof options === 'object' && options ? options : {};
  checkOptions(given, ['forms']);
  const forms = knownForms(given.forms);
  const fields = (typeof stored === 'string' ? parse(stored) : stored) as Fields;
  if (fields?.format !== 'shapekeep') {
    refuse('invalid-json', `restore got ${show(fields)} that toJSON did not write. Give it that.`);
  }
  const { version, kind } = fields;
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    refuse(
      'invalid-json',
      `The data have format version ${version}, and this release reads up to ${FORMAT_VERSION}. Upgrade Shapekeep.`,
    );
  }
  if (version !== FORMAT_VERSION) damaged('version', version);
  if (!isKind(kind) || kind === 'basis' || kind === 'estimator') damaged('kind', kind);
  const storage: Storage<FormKind> | undefined = KIND_TABLE[kind as FormKind];
  if (storage) return storage.restore(fields, formReader(kind as FormKind, forms, storage.adopt));
  const whole = new StoredForm('', fields);
  const form = findForm(kind, forms, whole.object('form'), 'restore') as ResultForm;
  return form.restore(whole) as Stored;
}
