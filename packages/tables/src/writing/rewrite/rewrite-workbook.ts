import { strToU8, zipSync } from 'fflate';
import { findSheet, openWorkbook, type Workbook } from '../../formats/xlsx/workbook.js';
import { readPart, walkXml } from '../../formats/xlsx/xml.js';
import { applyEdits, type Change, type Decline, type Edit } from './edits.js';
import { sheetEdits } from './sheet-edits.js';

/** The elements of a workbook that the schema puts last before `calcPr`. */
const BEFORE_CALCULATION = ['sheets', 'functionGroups', 'externalReferences', 'definedNames'];
const RECALCULATE = ' fullCalcOnLoad="1"';

function hasFormulas({ archive, sheets }: Workbook): boolean {
  return sheets.some(({ path }) => /<(?:[\w.-]+:)?f[\s>]/.test(readPart(archive, path)));
}

/** The workbook's own XML, asking whoever opens it to work out every formula again. */
function withRecalculation({ archive, path }: Workbook): string {
  const xml = readPart(archive, path);
  const edits: { added?: Edit; changed?: Edit } = {};
  walkXml(xml, archive.name, {
    open(tag, _, start, end) {
      if (tag !== 'calcPr') return;
      const bare = xml.slice(start, end).replace(/\sfullCalcOnLoad\s*=\s*["']\w*["']/, '');
      edits.changed = { start, end, text: bare.replace('calcPr', `$&${RECALCULATE}`) };
    },
    close(tag, start, end) {
      if (!BEFORE_CALCULATION.includes(tag)) return;
      const prefix = /^<\/?([\w.-]+:)/.exec(xml.slice(start, end))?.[1] ?? '';
      edits.added = { start: end, end, text: `<${prefix}calcPr${RECALCULATE}/>` };
    },
  });
  return applyEdits(xml, [(edits.changed ?? edits.added) as Edit]);
}

/**
 * A workbook with some cells of one sheet changed, and every other part as it was. If it has
 * formulas, their saved results may now be `stale`, and it is marked to be worked out on opening.
 */
export function rewriteWorkbook(
  bytes: Uint8Array,
  { name, sheet, lineOf }: { name: string; sheet: string; lineOf(row: number): number },
  changes: readonly Change[],
  decline: Decline,
): { bytes: Uint8Array; stale: boolean } {
  const workbook = openWorkbook(bytes, name);
  const { path } = findSheet(workbook, sheet);
  const xml = readPart(workbook.archive, path);
  const edits = sheetEdits(workbook, xml, changes, lineOf, decline);
  if (edits.length === 0) return { bytes, stale: false };
  const stale = hasFormulas(workbook);
  const changed = new Map([[path.toLowerCase(), applyEdits(xml, edits)]]);
  if (stale) changed.set(workbook.path.toLowerCase(), withRecalculation(workbook));
  const parts = workbook.archive.unpack((at) => !at.endsWith('/'));
  for (const at of Object.keys(parts)) {
    const text = changed.get(at.toLowerCase());
    if (text) parts[at] = strToU8(text);
  }
  // With a fixed date, the same job gives the same bytes.
  return { bytes: zipSync(parts, { mtime: new Date(1980, 0, 2) }), stale };
}
