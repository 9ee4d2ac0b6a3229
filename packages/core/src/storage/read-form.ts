import * as released from '../forms/released.js';
import type { FormDefinition, FormKind, ReadForm } from './define-form.js';

/** The reader of every form of a kind. */
export function formReader<K extends FormKind>(kind: K): ReadForm<K> {
  const forms = (Object.values(released) as FormDefinition[]).filter(
    (form): form is FormDefinition<K> => form.kind === kind,
  );
  const readForm: ReadForm<K> = (stored, data) => {
    const form = forms.find(({ type }) => type === stored.fields.type);
    return form ? form.read(stored, data, readForm) : stored.damaged('type', stored.fields.type);
  };
  return readForm;
}
