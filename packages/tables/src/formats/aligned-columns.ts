import { parseWrittenDate } from '../cells/written-dates.js';
import { commonest, isComment, isValue } from './raw-cells.js';
import { checkRowLength, type RowSplitter } from './read-csv.js';

/** Where a cell stands on its line. */
type Span = readonly [start: number, end: number];

const WORD = /"[^"]*"(?![^ \t])|[^ \t]+/g;
const LONGEST_DATE = 7;

function words(line: string): Span[] {
  return Array.from(line.matchAll(WORD), ({ index, 0: word }) => [index, index + word.length]);
}

function cut(line: string, spans: readonly Span[]): string[] {
  return spans.map(([start, end]) => line.slice(start, end).replace(/^"(.*)"$/, '$1'));
}

/** The words of a line, with those joined that make one date or, on a padded line, one phrase. */
function phrases(line: string): Span[] {
  const spans = words(line);
  if (!/[^\d \t.,eE+-]/.test(line)) return spans;
  const padded = /\S(?: {2}|\t)/.test(line.trimEnd());
  const isText = (k: number): boolean => !isValue(line.slice(...spans[k]));
  const joined: Span[] = [];
  for (let first = 0; first < spans.length; ) {
    let reach = first;
    const follows = (k: number): boolean =>
      k + 1 < spans.length && line.slice(spans[k][1], spans[k + 1][0]) === ' ';
    while (reach - first < LONGEST_DATE && follows(reach)) reach++;
    let last = reach;
    while (last > first && !parseWrittenDate(line.slice(spans[first][0], spans[last][1]))) last--;
    if (last === first && padded && isText(first)) while (last < reach && isText(last + 1)) last++;
    joined.push([spans[first][0], spans[last][1]]);
    first = last + 1;
  }
  return joined;
}

/** The cells of a line cut at fixed places, unless a cut falls inside a word. */
function cutAt(line: string, cuts: readonly number[]): string[] | undefined {
  if (cuts.some((at) => /^\S\S$/.test(line.slice(at - 1, at + 1)))) return undefined;
  return [0, ...cuts].map((at, i) => line.slice(at, cuts[i]).trim());
}

/** The places at which to cut columns that line up on the right, and those that do on the left. */
function fixedCuts(rows: readonly Span[][]): number[][] {
  const spans = rows[0].map((_, i) => [
    Math.min(...rows.map((row) => row[i][0])),
    Math.max(...rows.map((row) => row[i][1])),
  ]);
  const apart = spans.every(([start], i) => i === 0 || start > spans[i - 1][1]);
  const padded = rows.some((row) => row.some(([start], i) => start > (row[i - 1]?.[1] ?? 0) + 1));
  if (!apart || !padded) return [];
  return [spans.slice(0, -1).map(([, end]) => end), spans.slice(1).map(([start]) => start)];
}

/**
 * A function that splits a line of columns aligned with spaces, learnt from some of the lines. A
 * line with too few or too many words is cut where the columns stand, if they stand in line.
 */
export function alignedCells(sample: readonly string[]): (line: string) => string[] {
  const rows = sample
    .filter((line) => !isComment([line]))
    .map((line) => ({ line, spans: phrases(line) }))
    .filter(({ line, spans }) => {
      const count = cut(line, spans).filter(isValue).length;
      return count > 0 && 3 * count >= spans.length;
    });
  const widths = rows.map(({ spans }) => spans.length);
  const cutsFor = (width: number): number[][] =>
    fixedCuts(rows.map(({ spans }) => spans).filter(({ length }) => length === width));
  const usual = commonest(widths);
  const most = Math.max(0, ...widths);
  // Most rows may have a gap, if the few without one show where the columns stand.
  const fitsMost = (cuts: number[]): boolean =>
    rows.every(({ line, spans }) => spans.length !== usual || cutAt(line, cuts)?.includes(''));
  const width = most > usual && cutsFor(most).some(fitsMost) ? most : usual;
  const cuts = width > 1 ? cutsFor(width) : [];
  const plain = rows.every(
    ({ line, spans }) => spans.length !== width || words(line).length === width,
  );

  // A date and its time are one cell, though the header may have a word for each.
  const model = rows.find(({ spans }) => spans.length === width);
  const timed = model ? cut(model.line, model.spans).findIndex((cell) => /\d \d+:/.test(cell)) : -1;

  function split(line: string): string[] {
    const simple = line.includes('"') ? cut(line, words(line)) : line.trim().split(/[ \t]+/);
    if (plain && simple.length === width) return simple;
    const spans = phrases(line);
    if (spans.length === width) return cut(line, spans);
    if (simple.length === width && !simple.some(isValue)) return simple;
    if (timed >= 0 && simple.length === width + 1 && !simple.some(isValue)) {
      return simple.toSpliced(timed, 2, `${simple[timed]} ${simple[timed + 1]}`);
    }
    const spaced = line.trim().split(/ {2,}|\t/);
    if (spaced.length === width) return spaced;
    const fixed = cuts.map((places) => cutAt(line, places)).find(Boolean);
    return fixed ?? cut(line, spans);
  }

  return (line) => {
    if (!/^\s*#/.test(line) || !isComment([line])) return split(line);
    // A comment may be the header, whose names stand over their columns.
    const [first, ...others] = split(line.replace('#', ' '));
    return [`# ${first ?? ''}`, ...others];
  };
}

/** Splits text in which every line is a row. */
export function lineSplitter(
  cellsOf: (line: string) => string[],
  name: string,
  sink: (cells: string[], line: number) => void,
): RowSplitter {
  let rest = '';
  let line = 1;
  return {
    push(piece, more) {
      const lines = (rest + piece).split('\n');
      rest = more ? (lines.pop() ?? '') : '';
      for (const text of lines) sink(cellsOf(text), line++);
      checkRowLength(name, line, rest);
    },
  };
}
