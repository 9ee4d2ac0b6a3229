import type { TableLayout } from '../../types.js';
import { alignedEdits } from './aligned-edits.js';
import { delimitedEdits } from './delimited-edits.js';
import {
  applyEdits,
  type Change,
  type Decline,
  type Edit,
  type Obstacle,
  type Rows,
} from './edits.js';
import { exactText } from './exact-text.js';

/** A file after some of its cells were changed. */
export interface Rewritten {
  readonly bytes: Uint8Array;
  /** The changes that were not made. */
  readonly declined: ReadonlyMap<Change, Obstacle>;
  /** Whether it has formulas whose saved results may be out of date. */
  readonly stale: boolean;
}

/**
 * The file that a table was read from, with some cells changed and all else as it was. A format's
 * parser is loaded only for a file that needs it.
 */
export async function rewriteTable(
  bytes: Uint8Array,
  table: Rows & { readonly layout: TableLayout },
  changes: readonly Change[],
): Promise<Rewritten> {
  const declined = new Map<Change, Obstacle>();
  const decline: Decline = (change, obstacle) => void declined.set(change, obstacle);
  if (changes.length === 0) return { bytes, declined, stale: false };
  const { format, encoding, delimiter = ',', sheet = '1' } = table.layout;
  if (format === 'xlsx') {
    const { rewriteWorkbook } = await import('./rewrite-workbook.js');
    return { ...rewriteWorkbook(bytes, { ...table, sheet }, changes, decline), declined };
  }
  const { text, encode } = exactText(bytes, encoding);
  let edits: Edit[];
  if (format === 'json') {
    const { jsonEdits } = await import('./json-edits.js');
    edits = jsonEdits(text, table, changes, decline);
  } else if (delimiter === ' ') edits = alignedEdits(text, table, changes);
  else edits = delimitedEdits(text, delimiter, changes, table.lineOf, decline);
  return { bytes: encode(applyEdits(text, edits)), declined, stale: false };
}
