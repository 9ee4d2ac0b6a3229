import { restoreCurve } from '../curve/restore-curve.js';
import type { Curve } from '../curve/types.js';
import { restoreGrid } from '../grid/restore-grid.js';
import { restoreScattered } from '../scattered/restore-scattered.js';
import type { StoredInterpolant } from '../scheme/common-types.js';
import { refuse, show } from '../scheme/errors.js';
import type { GridSurface, ScatteredSurface, Surface } from '../surface/types.js';
import { formReader } from './read-form.js';
import { FORMAT_VERSION } from './store.js';
import { damaged, type Fields } from './stored-fields.js';

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return refuse('invalid-json', `${show(text)} is not JSON. Give restore what toJSON returned.`);
  }
}

/**
 * Reads back what `toJSON` returned, or its JSON text. The result gives the same values bit for bit,
 * and the scheme that built it need not be installed.
 */
export function restore(stored: StoredInterpolant<'curve'>): Curve;
export function restore(stored: StoredInterpolant<'grid'>): GridSurface;
export function restore(stored: StoredInterpolant<'scattered'>): ScatteredSurface;
export function restore<T extends Curve | Surface = Curve>(stored: unknown): T;
export function restore(stored: unknown): Curve | Surface {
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
  if (kind === 'scattered') return restoreScattered(fields, formReader(kind));
  if (kind === 'grid') return restoreGrid(fields, formReader(kind));
  return kind === 'curve' ? restoreCurve(fields, formReader(kind)) : damaged('kind', kind);
}
