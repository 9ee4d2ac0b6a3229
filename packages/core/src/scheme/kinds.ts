// What `defineScheme` and `restore` do for each kind. A scheme never imports this, since it brings every kind.

import { adoptCurveForm, customCurveScheme } from '../curve/custom-curve.js';
import { restoreCurve } from '../curve/restore-curve.js';
import { adoptGridForm, customGridScheme } from '../grid/custom-grid.js';
import { restoreGrid } from '../grid/restore-grid.js';
import { adoptTriangleForm, customScatteredScheme } from '../scattered/custom-scattered.js';
import { restoreScattered } from '../scattered/restore-scattered.js';
import type { FormKind, FormKinds, ReadForm } from '../storage/define-form.js';
import type { Fields } from '../storage/stored-fields.js';
import { customEstimator } from './custom-estimator.js';
import type { Kind, ResultOf, Scheme } from './scheme.js';

/** How a kind takes a plugin's rule. */
interface Rules {
  /** The methods by which a plugin may give its rule, besides `build`. */
  readonly rules: readonly string[];
  define?(definition: never): Scheme;
}

/** How a kind of result is read back. */
export interface Storage<K extends FormKind> {
  restore(fields: Fields, readForm: ReadForm<K>): ResultOf<K>;
  /** Checks a plugin's form against the data, and fills in the methods that it leaves out. */
  adopt(id: string, data: FormKinds[K]['data'], form: FormKinds[K]['custom']): FormKinds[K]['form'];
}

/** A kind that is not here takes a `build` as its only rule, and is stored by a `ResultForm`. */
export const KIND_TABLE: Partial<Record<Kind, Rules>> & { [K in FormKind]: Storage<K> } = {
  curve: {
    rules: ['slopes', 'pieces', 'fit', 'function'],
    define: customCurveScheme,
    restore: restoreCurve,
    adopt: adoptCurveForm,
  },
  grid: {
    rules: ['slopes', 'pieces', 'fit', 'function'],
    define: customGridScheme,
    restore: restoreGrid,
    adopt: adoptGridForm,
  },
  scattered: {
    rules: ['gradients', 'pieces', 'fit', 'function'],
    define: customScatteredScheme,
    restore: restoreScattered,
    adopt: adoptTriangleForm,
  },
  estimator: { rules: ['slopes', 'gradients'], define: customEstimator },
};
