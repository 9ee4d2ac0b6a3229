import { readDisplays } from '../../formats/xlsx/date-cells.js';
import {
  addressOf,
  positionOf,
  type SheetCell,
  type SheetRow,
  walkRows,
} from '../../formats/xlsx/sheet-cells.js';
import type { Workbook } from '../../formats/xlsx/workbook.js';
import { byLine, type Change, type Decline, type Edit, type Obstacle } from './edits.js';

/** Cells that must not be written to, such as those of `B2:C9`. */
interface Block {
  readonly lines: readonly number[];
  readonly positions: readonly number[];
  readonly obstacle: Obstacle;
}

function blockOf(range: string, obstacle: Obstacle): Block {
  const [first, last = first] = range.replaceAll('$', '').split(':');
  const lines = [first, last].map((address) => Number(address.replace(/\D/g, '')));
  return { lines, positions: [first, last].map(positionOf), obstacle };
}

/** Finds what blocks a cell. Lines must be asked for in ascending order. */
function blockFinder(blocks: Block[]): (line: number, position: number) => Obstacle | undefined {
  const waiting = blocks.toSorted((a, b) => b.lines[0] - a.lines[0]);
  let active: Block[] = [];
  return (line, position) => {
    while (waiting.length > 0 && waiting[waiting.length - 1].lines[0] <= line) {
      active.push(waiting.pop() as Block);
    }
    active = active.filter(({ lines }) => lines[1] >= line);
    return active.find(({ positions: [from, to] }) => from <= position && position <= to)?.obstacle;
  };
}

function escapeXml(text: string): string {
  return text.replace(/[<>&"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

function cellXml(
  row: SheetRow,
  change: Change,
  style: string | undefined,
  asText: boolean,
): string {
  const element = (tag: string, content: string, attributes = ''): string =>
    `<${row.prefix}${tag}${attributes}>${content}</${row.prefix}${tag}>`;
  const attributes = ` r="${addressOf(change.position, row.line)}"${style ? ` s="${escapeXml(style)}"` : ''}`;
  return asText
    ? element(
        'c',
        element('is', element('t', escapeXml(change.text))),
        `${attributes} t="inlineStr"`,
      )
    : element('c', element('v', String(change.value)), attributes);
}

function cellAt(row: SheetRow | undefined, position: number): SheetCell | undefined {
  return row?.cells.find((cell) => cell.position === position);
}

/**
 * The edits that make some changes in a sheet's XML. A cell keeps its style, and one with none takes
 * that of its model. No formula, spilled result or merged cell is written to.
 */
export function sheetEdits(
  workbook: Workbook,
  xml: string,
  changes: readonly Change[],
  lineOf: (row: number) => number,
  decline: Decline,
): Edit[] {
  const displays = readDisplays(workbook);
  const lines = byLine(changes, lineOf);
  const modelLines = new Set(changes.map(({ model }) => lineOf(model)));
  const rows = new Map<number, SheetRow>();
  const spills: Block[] = [];
  const merged = walkRows(xml, workbook.archive.name, (row) => {
    if (lines.has(row.line) || modelLines.has(row.line)) rows.set(row.line, row);
    for (const { spill } of row.cells) if (spill) spills.push(blockOf(spill, 'formula'));
  });
  const blocked = blockFinder([...spills, ...merged.map((range) => blockOf(range, 'merged'))]);
  const edits: Edit[] = [];
  for (const [line, inRow] of lines) {
    const row = rows.get(line) as SheetRow;
    for (const change of inRow) {
      const { position } = change;
      const cell = cellAt(row, position);
      const obstacle = cell?.formula ? 'formula' : blocked(line, position);
      if (obstacle) {
        decline(change, obstacle);
        continue;
      }
      const model = cellAt(rows.get(lineOf(change.model)), position);
      const own = (cell ?? row).style;
      const style = own && own !== '0' && displays[+own] !== 'date' ? own : model?.style;
      const text = cellXml(row, change, style, (model?.type ?? 'n') !== 'n');
      const before = row.cells.findLast((other) => other.position < position);
      const start = cell?.start ?? before?.end ?? row.cells[0].start;
      edits.push({ start, end: cell?.end ?? start, text });
    }
  }
  return edits;
}
