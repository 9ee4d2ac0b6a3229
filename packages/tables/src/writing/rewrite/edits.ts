/** A cell of a table that was read, and the number to put there. */
export interface Change {
  /** A row of data, from 0. */
  readonly row: number;
  /** Where the cell stands in a row of the file, from 0. */
  readonly position: number;
  readonly value: number;
  /** The value as its column writes numbers in text. */
  readonly text: string;
  /** A row with a value at this position, which shows how to store the new one. */
  readonly model: number;
}

/** Why a cell was left as it was. */
export type Obstacle = 'formula' | 'merged' | 'no-place';

/** Takes a change that cannot be made. */
export type Decline = (change: Change, obstacle: Obstacle) => void;

/** Text to put in the place of a stretch of text, which may be empty. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Makes edits that do not overlap. Insertions at one place keep their order. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  const parts: string[] = [];
  let done = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    parts.push(text.slice(done, edit.start), edit.text);
    done = edit.end;
  }
  return parts.join('') + text.slice(done);
}

/** Changes by the line of their row. Both lines and positions ascend. */
export function byLine(
  changes: readonly Change[],
  lineOf: (row: number) => number,
): Map<number, Change[]> {
  const lines = new Map<number, Change[]>();
  for (const change of changes.toSorted((a, b) => a.row - b.row || a.position - b.position)) {
    const line = lineOf(change.row);
    if (!lines.get(line)?.push(change)) lines.set(line, [change]);
  }
  return lines;
}

/** The rows of a table as they were read. */
export interface Rows {
  readonly name: string;
  readonly rowCount: number;
  /** The position of a column that has a number or a date in every row, as x does. */
  readonly anchor: number;
  lineOf(row: number): number;
}
