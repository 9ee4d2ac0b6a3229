import type { Phrase } from '@shapekeep/core';
import { advise, phrase, refuse, say, show } from '@shapekeep/core/internal-messages';
import type { RowSink } from '../../types.js';
import { refuseWorkbook } from './archive.js';
import { readDisplays, serialToIso } from './date-cells.js';
import { addressOf, type SheetCell, walkRows } from './sheet-cells.js';
import { findSheet, openWorkbook, readStrings, type Sheet, type Workbook } from './workbook.js';
import { readPart, unescapeText } from './xml.js';

/** The most cells, empty ones included, in the rectangle around a sheet's values. */
const MAX_CELLS = 100_000_000;

type Value = string | number;

interface Contents {
  readonly sheet: Sheet;
  /** The rows that have a value. Cells that have none are holes. */
  readonly rows: Value[][];
  readonly lines: number[];
  readonly width: number;
  readonly notes: (string | Phrase)[];
}

const REMARKS = {
  unsaved:
    'formulas with no saved result, which count as missing. Open and save the workbook to work them out',
  time: 'times with no date, which are read as numbers of days: 6:00 is 0.25',
};

/** Reads the sheets of one workbook. An error such as `#DIV/0!` is text, for its column to judge. */
function sheetReader(workbook: Workbook): (sheet: Sheet) => Contents {
  const { archive, from1904 } = workbook;
  const strings = readStrings(workbook);
  const displays = readDisplays(workbook);

  function read({ type, text = '', style = '0' }: SheetCell): Value {
    if (text.trim() === '') return '';
    if (type === 's') return strings[+text] ?? refuseWorkbook(archive.name, 'is damaged');
    if (type === 'b') return text === '0' || text === 'false' ? 'FALSE' : 'TRUE';
    if (type === 'd') return text.replace(/Z$/, '');
    const number = Number(text);
    if (type !== 'n' || !Number.isFinite(number)) return unescapeText(text);
    return displays[+style] === 'date' ? serialToIso(number, from1904) : number;
  }

  return (sheet) => {
    const rows: Value[][] = [];
    const lines: number[] = [];
    const firsts = new Map<keyof typeof REMARKS, string>();
    let width = 0;
    walkRows(readPart(archive, sheet.path), archive.name, ({ line, cells }) => {
      const row: Value[] = [];
      for (const cell of cells) {
        const value = read(cell);
        if (value !== '') row[cell.position] = value;
        const timed = typeof value === 'number' && displays[+(cell.style ?? 0)] === 'time';
        const unsaved = cell.formula && cell.type !== 'str' && !cell.text;
        const remark = timed ? 'time' : unsaved && 'unsaved';
        if (remark && !firsts.has(remark)) firsts.set(remark, addressOf(cell.position, line));
      }
      if (row.length === 0) return;
      width = Math.max(width, row.length);
      lines.push(line);
      if (rows.push(row.slice()) * width > MAX_CELLS) {
        refuse(
          'too-large',
          `${archive.name}: sheet ${show(sheet.name)} spans over ${MAX_CELLS} cells, up to ${addressOf(width - 1, line)}. Clear any stray cells, or save it as CSV.`,
        );
      }
    });
    const notes = [...firsts].map(([key, at]) => `From cell ${at} on, there are ${REMARKS[key]}.`);
    return { sheet, rows, lines, width, notes };
  };
}

/** The first sheet with two rows that hold a digit, or else with anything. Hidden ones come last. */
function firstWithData({ sheets }: Workbook, read: (sheet: Sheet) => Contents): Contents {
  let fallback: Contents | undefined;
  const hasDigit = (cell: Value): boolean =>
    typeof cell === 'number' || /^\W*\d[^a-z]*$/.test(cell);
  for (const sheet of sheets.toSorted((a, b) => Number(a.hidden) - Number(b.hidden))) {
    const contents = read(sheet);
    if (contents.rows.filter((row) => row.some(hasDigit)).length > 1) return contents;
    if (!fallback?.rows.length) fallback = contents;
  }
  return fallback as Contents;
}

/** Hands `sink` each row of a sheet that has a value, all of one width, with its number as the line. */
export async function readXlsxRows(
  bytes: Uint8Array,
  name: string,
  sink: RowSink,
  wanted?: string,
): Promise<{ sheet: string; notes: (string | Phrase)[] }> {
  const workbook = openWorkbook(bytes, name);
  const read = sheetReader(workbook);
  const { sheet, rows, lines, width, notes } =
    wanted === undefined ? firstWithData(workbook, read) : read(findSheet(workbook, wanted));
  const others = workbook.sheets.filter((other) => other !== sheet);
  if (wanted === undefined && others.length > 0) {
    const names = others.slice(0, 10).map((other) => show(other.name));
    const rest = others.length > names.length ? ', …' : '';
    notes.unshift(
      advise(
        `Read sheet ${show(sheet.name)}, and not ${names.join(', ')}${rest}.`,
        say`For another, add ${phrase({ kind: 'way-out', option: 'sheet', value: others[0].name, text: `sheet: ${names[0]}` })}.`,
      ),
    );
  }
  rows.forEach((row, i) => {
    const cells = new Array<Value>(width);
    for (let k = 0; k < width; k++) cells[k] = row[k] ?? '';
    sink(cells, lines[i]);
  });
  return { sheet: sheet.name, notes };
}
