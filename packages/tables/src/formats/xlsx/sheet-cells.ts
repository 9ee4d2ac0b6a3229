import { refuseWorkbook } from './archive.js';
import { walkXml } from './xml.js';

const LAST_COLUMN = 16_384;

/** A `<c>` element, and where it stands in the sheet's XML. */
export interface SheetCell {
  /** From 0. */
  readonly position: number;
  readonly type: string;
  readonly style?: string;
  readonly start: number;
  end: number;
  /** The stored value: for a formula, the result that was last worked out. */
  text?: string;
  formula: boolean;
  /** The range, such as `B2:B9`, that its formula's results spill over. */
  spill?: string;
}

/** A `<row>` element. */
export interface SheetRow {
  /** From 1. */
  readonly line: number;
  /** The prefix of its namespace, with the colon, if it has one. */
  readonly prefix: string;
  /** The style that cells which are not there have. */
  readonly style?: string;
  readonly cells: SheetCell[];
}

/** The column, from 0, of an address such as `AB12`. */
export function positionOf(address: string): number {
  let column = 0;
  for (let i = 0; address.charCodeAt(i) > 64; i++)
    column = column * 26 + (address.charCodeAt(i) & 31);
  return column - 1;
}

/** The address, such as `AB12`, of a cell. */
export function addressOf(position: number, line: number): string {
  let letters = '';
  for (let n = position + 1; n > 0; n = Math.floor((n - 1) / 26)) {
    letters = String.fromCharCode(65 + ((n - 1) % 26)) + letters;
  }
  return letters + line;
}

/** Visits the rows of a sheet in order, and gives the ranges of its merged cells. */
export function walkRows(xml: string, name: string, visit: (row: SheetRow) => void): string[] {
  const merged: string[] = [];
  let row: SheetRow = { line: 0, prefix: '', cells: [] };
  let cell: SheetCell | undefined;
  let [inData, inValue, inGuide] = [false, false, false];
  const disorder = (): never => refuseWorkbook(name, `is damaged near row ${row.line}`);
  walkXml(xml, name, {
    open(tag, { r, t, s, ref, customFormat }, start) {
      if (tag === 'sheetData') inData = true;
      else if (tag === 'mergeCell' && ref) merged.push(ref);
      else if (!inData) return;
      else if (tag === 'c') {
        const next = (row.cells.at(-1)?.position ?? -1) + 1;
        const position = r ? positionOf(r) : next;
        if (position < next || position >= LAST_COLUMN) disorder();
        cell = { position, type: t ?? 'n', style: s, start, end: 0, formula: false };
        row.cells.push(cell);
      } else if (tag === 'row') {
        const line = r ? Number(r) : row.line + 1;
        if (!(Number.isInteger(line) && line > row.line)) disorder();
        const prefix = /^<([\w.-]+:)?/.exec(xml.slice(start, start + 40))?.[1] ?? '';
        const styled = customFormat === '1' || customFormat === 'true';
        row = { line, prefix, style: styled ? s : undefined, cells: [] };
      } else if (tag === 'v' || tag === 't') inValue = true;
      else if (tag === 'rPh') inGuide = true;
      else if (tag === 'f' && cell) {
        cell.formula = true;
        if (t === 'array' || t === 'dataTable') cell.spill = ref;
      }
    },
    text(text) {
      if (cell && inValue && !inGuide) cell.text = (cell.text ?? '') + text;
    },
    close(tag, _, end) {
      if (tag === 'v' || tag === 't') inValue = false;
      else if (tag === 'rPh') inGuide = false;
      else if (tag === 'sheetData') inData = false;
      else if (tag === 'row' && inData) visit(row);
      else if (tag === 'c' && cell) {
        cell.end = end;
        cell = undefined;
      }
    },
  });
  return merged;
}
