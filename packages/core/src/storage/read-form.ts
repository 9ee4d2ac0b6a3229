import * as released from '../forms/released.js';
import { detached } from '../scheme/custom-form.js';
import { refuse, ShapekeepError, show } from '../scheme/errors.js';
import type { Storage } from '../scheme/kinds.js';
import {
  defineForm,
  type FormDefinition,
  type FormKind,
  type FormKinds,
  type ReadForm,
  type ResultForm,
} from './define-form.js';
import type { StoredForm } from './stored-form.js';

type AnyForm = FormDefinition | ResultForm;

/** The released forms, then those given. No two of one kind may share a type. */
export function knownForms(given: readonly AnyForm[] = []): AnyForm[] {
  if (!Array.isArray(given))
    refuse('invalid-option', `forms is ${show(given)}. Give an array of what defineForm returns.`);
  const forms: AnyForm[] = Object.values(released);
  for (const form of new Set(given)) {
    const { kind, type } = defineForm(form);
    if (forms.some((other) => other.kind === kind && other.type === type)) {
      refuse(
        'invalid-option',
        `There is already a ${kind} form of type ${show(type)}. Give the new one another type, such as "acme/${type}".`,
      );
    }
    forms.push(form);
  }
  return forms;
}

/** The form of a stored type, which must have the `method` that its kind is read by. */
export function findForm(
  kind: string,
  forms: readonly AnyForm[],
  stored: StoredForm,
  method: 'read' | 'restore',
): AnyForm {
  const { type } = stored.fields;
  if (typeof type !== 'string') return stored.damaged('type', type);
  return (
    forms.find((form) => form.kind === kind && form.type === type && method in form) ??
    refuse(
      'invalid-json',
      `The stored field ${stored.path}.type is ${show(type)}, which is no ${kind} form that restore knows. If it is a plugin's, pass that form: restore(json, { forms: [form] }).`,
    )
  );
}

/** The reader of the `forms` of one kind. Any but a released one works on copies, and is checked. */
export function formReader<K extends FormKind>(
  kind: K,
  forms: readonly AnyForm[],
  adopt: Storage<K>['adopt'],
): ReadForm<K> {
  const readForm: ReadForm<K> = (stored, data) => {
    const form = findForm(kind, forms, stored, 'read') as FormDefinition<K>;
    if (Object.values<unknown>(released).includes(form))
      return form.read(stored, data, readForm) as FormKinds[K]['form'];
    const custom = form.read(stored, detached(data), readForm);
    try {
      return adopt(form.type, data, custom);
    } catch (error) {
      if (!(error instanceof ShapekeepError)) throw error;
      return refuse(
        'invalid-json',
        `The stored field ${stored.path} is damaged, or its reader is at fault. ${error.message}`,
      );
    }
  };
  return readForm;
}
