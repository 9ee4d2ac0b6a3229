import { createScanner } from '#jsonc-parser';
import { findGrid } from '../../formats/json/find-grid.js';
import { type Grid, type Slot, toCell } from '../../formats/json/grids.js';
import { isJsonLines, parseJsonLines } from '../../formats/json/json-lines.js';
import { lineFinder } from '../../formats/json/line-finder.js';
import { type Branch, isBranch, parseJson } from '../../formats/json/parse-json.js';
import type { Change, Decline, Edit, Rows } from './edits.js';

/**
 * The grid's row for each row of data. Many may share a line, among them a header, units and empty
 * rows: those have no place in the anchor's column, or come before the data.
 */
function matchRows(text: string, grid: Grid, { rowCount, anchor, lineOf }: Rows): number[] {
  const lineAt = lineFinder(text);
  const lastLine = lineOf(rowCount - 1);
  const isData = (row: number): boolean =>
    /\d/.test(String(toCell(grid.cells(row)[anchor]))) && lineAt(grid.start(row)) <= lastLine;
  return Array.from({ length: grid.rowCount }, (_, row) => row)
    .filter(isData)
    .slice(-rowCount);
}

function valueEnd(text: string, { values, starts }: Branch, index: number): number {
  const value = values[index];
  if (isBranch(value)) return value.end + 1;
  const scanner = createScanner(text);
  scanner.setPosition(starts[index]);
  scanner.scan();
  return scanner.getPosition();
}

/** Adds a member to an object, spaced as its first one is. */
function addMember(
  text: string,
  owner: Branch,
  key: string,
  value: string,
  isFirst: boolean,
): Edit {
  const { start, starts, values } = owner;
  const end = values.length > 0 ? valueEnd(text, owner, values.length - 1) : start + 1;
  const opening = text.slice(start + 1, starts[0] ?? start + 1);
  const colon = opening.slice(opening.lastIndexOf('"') + 1) || ':';
  const indent = opening.slice(0, opening.length - opening.trimStart().length);
  const comma = isFirst ? '' : `,${indent || (colon.endsWith(' ') ? ' ' : '')}`;
  return { start: end, end, text: comma + JSON.stringify(key) + colon + value };
}

/** The edits that make some changes in JSON or JSON Lines. A column of numbers in quotes gets another. */
export function jsonEdits(
  source: string,
  rows: Rows,
  changes: readonly Change[],
  decline: Decline,
): Edit[] {
  const text = source.replace(/^\ufeff/, ' ').replace(/\r(?!\n)/g, '\n');
  const root = (isJsonLines(text) ? parseJsonLines : parseJson)(text, rows.name);
  const { grid } = findGrid(root, rows.name);
  const matches = matchRows(text, grid, rows);
  const slotOf = (row: number, position: number): Slot | undefined =>
    matches[row] >= 0 ? grid.slot(matches[row], position) : undefined;
  const grown = new Set<Branch>();
  const edits: Edit[] = [];
  for (const change of changes.toSorted((a, b) => a.position - b.position)) {
    const slot = slotOf(change.row, change.position);
    if (!slot || (slot.key === undefined && slot.index >= slot.owner.values.length)) {
      decline(change, 'no-place');
      continue;
    }
    const model = slotOf(change.model, change.position);
    const asText = typeof model?.owner.values[model.index] === 'string';
    const value = JSON.stringify(asText ? change.text : change.value);
    const { owner, index, key = '' } = slot;
    if (index >= 0) {
      edits.push({ start: owner.starts[index], end: valueEnd(text, owner, index), text: value });
      continue;
    }
    edits.push(
      addMember(source, owner, key, value, owner.values.length === 0 && !grown.has(owner)),
    );
    grown.add(owner);
  }
  return edits;
}
