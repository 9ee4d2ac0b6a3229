import { isBlank, isComment, isValue, type RawRow, textOf } from '../formats/raw-cells.js';
import type { Body } from './find-body.js';

/** The rows above the data that tell of its columns. */
export interface Heading {
  readonly header?: RawRow;
  /** A row above the header, which may name groups of columns. */
  readonly groups?: RawRow;
}

const UNIT = new RegExp(
  [
    String.raw`^(?:in )?[([{].*[)\]}]$`,
    String.raw`^[^\p{L}]+$`,
    '[°º]|^[Dd]eg|^(?:TS|RN|[Vv]olts|[Mm]et(?:er|re)s(?:/second)?)$|^(?:in )?(?:[%‰]|\\p{Sc})|^yy+|^dd.mm|^mm.dd|^hh:mm|^utc$|^units?$',
    String.raw`^(?:[kMGhcmµμun]?(?:m|g|s|[lL]|Pa|W|Wh|V|A|Ah|Hz|N|J|mol|bar)|K|h|min|sec|days?|years?|pp[mb]|ft|in|psi|rpm|mph|dB|USD|EUR|GBP)(?:\^?-?[23²³])?(?:[/ ·].{1,9})?$`,
  ].join('|'),
  'u',
);

function filled({ cells }: RawRow): string[] {
  return cells.map(textOf).filter(Boolean);
}

/** Whether a row gives the units of the columns that the row above it names. */
function givesUnits(row: RawRow, names: RawRow): boolean {
  if (row.cells.some((cell, i) => !isBlank(cell) && isBlank(names.cells[i]))) return false;
  const texts = filled(row);
  const distinct = (list: string[]): boolean => new Set(list).size === list.length;
  if (!distinct(filled(names))) return false;
  const units = texts.filter((text) => UNIT.test(text) && !/^\d{2,}$/.test(text)).length;
  return 2 * units > texts.length || texts.length < filled(names).length || !distinct(texts);
}

function uncomment({ cells, line }: RawRow): RawRow {
  return { cells: cells.with(0, textOf(cells[0]).replace(/^#+\s*/, '')), line };
}

/** Chooses the header among the rows above the data. */
export function findHeading(above: readonly RawRow[], { width, valued }: Body): Heading {
  const fits = ({ cells }: RawRow): boolean =>
    cells.length >= (valued.at(-1) ?? 0) + 1 && cells.slice(width).every(isBlank);
  const covers = (row: RawRow): boolean => {
    const named = valued.filter((i) => !isBlank(row.cells[i]));
    const cornerOnly = named.length === valued.length - 1 && isBlank(row.cells[valued[0]]);
    return fits(row) && (2 * named.length > valued.length || cornerOnly || valued.length === 0);
  };
  const plain = above.filter(({ cells }) => !isComment(cells));
  let at = plain.findLastIndex(covers);
  // A few rows, such as units or a section's title, may stand between the header and the data.
  if (at < plain.length - 4) at = -1;
  if (at < 0) {
    const last = above.at(-1);
    if (last && isComment(last.cells)) {
      const comments = above.slice(-3).filter(({ cells }) => isComment(cells));
      const rows = comments.map(uncomment).filter((row) => !row.cells.some(isValue));
      const [header, upper] = rows.filter(covers).reverse();
      return { header: upper && givesUnits(header, upper) ? upper : header };
    }
    // Names that are too few or too many are still the header, and the rows are refused against it.
    return last && filled(last).length > 1 && !last.cells.some(isValue) ? { header: last } : {};
  }
  const touches = (k: number): boolean => k > 0 && plain[k].line - plain[k - 1].line <= 2;
  const isNames = (row: RawRow): boolean => covers(row) && !row.cells.some(isValue);
  while (width > 1 && touches(at) && isNames(plain[at - 1]) && givesUnits(plain[at], plain[at - 1]))
    at--;
  return { header: plain[at], groups: touches(at) ? plain[at - 1] : undefined };
}

/** The names of the columns. Those that repeat get the name of their group in front. */
export function columnNames({ header, groups }: Heading): string[] {
  const names =
    header?.cells.map((cell) =>
      textOf(cell).replace(/\s+/g, (gap) => (gap.includes('\n') ? ' ' : gap)),
    ) ?? [];
  if (!groups || filled(groups).length < 2) return names;
  const repeated = new Set(names.toSorted().filter((name, i, all) => name === all[i - 1]));
  let group = '';
  return names.map((name, i) => {
    group = textOf(groups.cells[i]) || group;
    if (name === '') return textOf(groups.cells[i]);
    return repeated.has(name) ? `${group} ${name}`.trim() : name;
  });
}
