import {
  commonest,
  isBlank,
  isComment,
  isFigures,
  isMeasure,
  isMissingMark,
  isValue,
  type RawRow,
  textOf,
} from '../formats/raw-cells.js';

/** Where the data stand among the first rows of a file. */
export interface Body {
  /** The index of the first row of data, or the count of rows if there is none. */
  readonly start: number;
  /** The commonest count of cells in a row of data. */
  readonly width: number;
  /** The positions at which rows mostly hold numbers or dates. The first of them is the key. */
  readonly valued: readonly number[];
}

interface Seen extends RawRow {
  readonly index: number;
  /** For each cell, whether it is a number or a date. */
  readonly values: readonly boolean[];
  readonly count: number;
}

function survey(rows: readonly RawRow[], test: typeof isValue): Seen[] {
  return rows.flatMap((row, index) => {
    const values = row.cells.map(test);
    // Rows may be numbered `#1`, `#2`, and are then no comments.
    if (isComment(row.cells) && !/^#\d+$/.test(textOf(row.cells[0]))) return [];
    return { ...row, index, values, count: values.filter(Boolean).length };
  });
}

/** The run of rows with values that holds most of them. Details such as `Height,12` weigh little. */
function richestRun(rows: readonly Seen[]): Seen[] {
  let [best, run]: Seen[][] = [[], []];
  let [most, weight] = [0, 0];
  for (const row of rows) {
    if (row.count === 0) [run, weight] = [[], 0];
    else run.push(row);
    weight += row.count ** 2;
    if (weight > 0 && weight >= most) [best, most] = [run, weight];
  }
  return best;
}

function valuedPositions(run: readonly Seen[], width: number): number[] {
  const positions = Array.from({ length: width }, (_, i) => i);
  const mostly = positions.filter((i) => {
    const values = run.filter((row) => row.values[i]).length;
    const texts = run.filter((row) => !row.values[i] && !isMissingMark(textOf(row.cells[i])));
    return values > 0 && values >= texts.length;
  });
  return mostly.length > 0 ? mostly : positions.filter((i) => run.some((row) => row.values[i]));
}

/**
 * Finds the data. When in doubt a row counts as data, so that a bad cell in it is refused and not
 * skipped. `below` is whether the header is known to stand above all the rows.
 */
export function findBody(rows: readonly RawRow[], below: boolean): Body {
  let seen = survey(rows, isValue);
  if (seen.filter(({ count }) => count > 0).length < 2) {
    const withUnits = survey(rows, isMeasure);
    if (withUnits.some(({ count }, i) => count > 0 && i > 0)) seen = withUnits;
  }
  const run = richestRun(seen);
  if (run.length === 0) {
    const start = below ? 0 : (seen[1]?.index ?? rows.length);
    return { start, width: seen[0]?.cells.length ?? 0, valued: [] };
  }
  const width = commonest(run.map(({ cells }) => cells.length));
  const valued = valuedPositions(run, width);
  const [key] = valued;
  const held = (row: Seen): number => valued.filter((i) => row.values[i]).length;
  const givesNames = (row: Seen | undefined): boolean =>
    row?.cells.length === width &&
    valued.every((i) => (i === key && valued.length > 1) || !isBlank(row.cells[i]));
  // Before the run, a lone year or date is a title unless it stands right under names.
  const isEarlier = (row: Seen, above: Seen | undefined): boolean =>
    row.values[key] &&
    row.cells.length === width &&
    (width === 1 || held(row) > 1 || (above?.count === 0 && givesNames(above)));
  const keyed = run.find((row) => row.values[key]) ?? run[0];
  let first = seen.findIndex((row, k) => row === keyed || isEarlier(row, seen[k - 1]));

  const hasText = ({ cells, values }: Seen, i: number): boolean =>
    !values[i] && !isMissingMark(textOf(cells[i]));
  const isDamaged = (row: Seen): boolean => {
    if (row.cells.length !== width) return false;
    const texts = valued.filter((i) => hasText(row, i));
    if (row.count > 0) return texts.length <= held(row);
    const keyText = textOf(row.cells[key]);
    if (texts.length === 1 && texts[0] === key) return isFigures(keyText);
    return texts.length === 0 && !isBlank(row.cells[key]) && keyText !== '-';
  };
  // Rows with a bad or missing key are data if names stand right above them; else they are the names.
  let top = first;
  while (top > 0 && isDamaged(seen[top - 1])) top--;
  const unkeyed = first > 1 && seen.slice(0, first).every(({ cells }) => isBlank(cells[key]));
  if (top === 0 ? below || unkeyed : givesNames(seen[top - 1])) first = top;
  return { start: seen[first].index, width, valued };
}
