import type { CustomCurveForm } from '../curve/custom-curve.js';
import type { CurveForm } from '../curve/form.js';
import type { Knots } from '../curve/restore-curve.js';
import type { CustomGridForm } from '../grid/custom-grid.js';
import type { GridForm } from '../grid/form.js';
import type { StoredGrid } from '../grid/restore-grid.js';
import type { CustomTriangleForm } from '../scattered/custom-scattered.js';
import type { Field, TriangleForm } from '../scattered/problem.js';
import { refuse, show } from '../scheme/errors.js';
import type { Kind, ResultOf } from '../scheme/scheme.js';
import type { StoredForm } from './stored-form.js';

/** For each kind of result: the data that its forms are built on, a whole form, and a plugin's. */
export interface FormKinds {
  curve: { data: Knots; form: CurveForm; custom: CustomCurveForm };
  grid: { data: StoredGrid; form: GridForm; custom: CustomGridForm };
  scattered: { data: Field; form: TriangleForm; custom: CustomTriangleForm };
}

/** The kinds of result that have a form. */
export type FormKind = keyof FormKinds;

/** Reads a stored form of any type that `restore` knows. */
export type ReadForm<K extends FormKind> = (
  stored: StoredForm,
  data: FormKinds[K]['data'],
) => FormKinds[K]['form'];

/** How `restore` reads one type of form back. */
export interface FormDefinition<K extends FormKind = FormKind> {
  readonly kind: K;
  /** The `type` that the form's `store` writes. Start it with a name of yours: `'acme/quintic'`. */
  readonly type: string;
  /** Builds the form again. A form that wraps another reads that one with `readInner`. */
  read(
    stored: StoredForm,
    data: FormKinds[K]['data'],
    readInner: ReadForm<K>,
  ): FormKinds[K]['custom'];
}

/** How `restore` reads one type of form back, for a kind that another package brings. */
export interface ResultForm<K extends Kind = Kind> {
  readonly kind: K;
  /** The `type` in the stored result's field `form`. */
  readonly type: string;
  /** Builds the whole result again, from all of its stored fields. */
  restore(stored: StoredForm): ResultOf<K>;
}

/** Describes a type of form, for the option `forms` of `restore`. */
export function defineForm<K extends Kind>(definition: ResultForm<K>): ResultForm<K>;
export function defineForm<K extends FormKind>(definition: FormDefinition<K>): FormDefinition<K>;
export function defineForm(definition: FormDefinition | ResultForm): FormDefinition | ResultForm {
  const { kind, type, read, restore } = (definition ?? {}) as FormDefinition & ResultForm;
  if (
    typeof kind !== 'string' ||
    typeof type !== 'string' ||
    typeof (read ?? restore) !== 'function'
  ) {
    refuse(
      'invalid-scheme',
      `Form ${show(type ?? definition)} is malformed. Give { kind, type, read }: two strings and a function.`,
    );
  }
  return definition;
}
