import { type RestoreOptions, restore as restoreWith } from '@shapekeep/core';
import { ndGridForms } from '@shapekeep/multivariate';
import { cubicSplineForm, quinticForm } from '@shapekeep/univariate';

/** Reads back what `toJSON` returned, or its JSON text, bit for bit. It knows every built-in form. */
export const restore = ((stored: unknown, options?: RestoreOptions) => {
  // `list.map(restore)` passes an index as well. Malformed options go on as they are, to be refused.
  const given = typeof options === 'object' && options ? options : {};
  const { forms = [] } = given;
  const sound = Array.isArray(forms) && !Array.isArray(given);
  return restoreWith(
    stored,
    sound ? { ...given, forms: [cubicSplineForm, quinticForm, ...ndGridForms, ...forms] } : given,
  );
}) as typeof restoreWith;
