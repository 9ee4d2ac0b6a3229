import type { CurveForm } from '../curve/form.js';
import type { Knots } from '../curve/restore-curve.js';
import type { GridForm } from '../grid/form.js';
import type { StoredGrid } from '../grid/restore-grid.js';
import type { Field, TriangleForm } from '../scattered/problem.js';
import { refuse, show } from '../scheme/errors.js';
import type { StoredForm } from './stored-form.js';

/** For each kind of result: the data that its forms are built on, and what a whole form is. */
export interface FormKinds {
  curve: { data: Knots; form: CurveForm };
  grid: { data: StoredGrid; form: GridForm };
  scattered: { data: Field; form: TriangleForm };
}

/** The kinds of result that have a form. */
export type FormKind = keyof FormKinds;

/** Reads a stored form of any type that `restore` knows. */
export type ReadForm<K extends FormKind> = (
  stored: StoredForm,
  data: FormKinds[K]['data'],
) => FormKinds[K]['form'];

/** How `restore` reads one type of form back. */
export interface FormDefinition<K extends FormKind = FormKind, Form = FormKinds[K]['form']> {
  readonly kind: K;
  /** The `type` that the form's `store` writes. Start it with a name of yours: `'acme/quintic'`. */
  readonly type: string;
  /** Builds the form again. A form that wraps another reads that one with `readInner`. */
  read(stored: StoredForm, data: FormKinds[K]['data'], readInner: ReadForm<K>): Form;
}

/** Describes a type of form, for the option `forms` of `restore`. */
export function defineForm<K extends FormKind, Form extends FormKinds[K]['form']>(
  definition: FormDefinition<K, Form>,
): FormDefinition<K, Form> {
  const { kind, type, read } = definition ?? {};
  if (typeof kind !== 'string' || typeof type !== 'string' || typeof read !== 'function') {
    refuse(
      'invalid-scheme',
      `Form ${show(type ?? definition)} is malformed. Give { kind, type, read }: two strings and a function.`,
    );
  }
  return definition;
}
