import { advise, faulty, refuse, say, setTo, show } from '@shapekeep/core/internal-messages';
import { declaredSentinels } from '../cells/sentinels.js';
import { isBlank, isComment, isValue, type RawRow, textOf } from '../formats/raw-cells.js';
import type { Reading } from '../read-options.js';
import { type Body, findBody } from './find-body.js';
import { columnNames, findHeading, type Heading } from './find-header.js';
import { Skipped } from './skip-notes.js';

/** What the first rows of a file tell of its table. */
export interface Top {
  readonly body: Body;
  readonly header?: RawRow;
  readonly names: readonly string[];
  /** Marks for a missing value that the text above the data declares. */
  readonly marks: readonly string[];
}

/** Picks the header out of the first rows, by a rule other than that for a table with names. */
export type HeaderRule = (rows: readonly RawRow[]) => RawRow | undefined;

function headerOnLine(rows: readonly RawRow[], name: string, line: number): RawRow {
  const row = rows.find((row) => row.line === line);
  if (row) return row;
  return refuse(
    'invalid-option',
    say`${name} has no row that starts on line ${line}, which ${faulty('header', line)} names. Count lines from 1, empty ones too.`,
  );
}

function tellOfTop(
  above: readonly RawRow[],
  { header, body }: Top,
  given: boolean,
  reading: Reading,
): void {
  const { note } = reading;
  const line = header?.line ?? Infinity;
  const titles = above.filter((row) => row.line < line);
  const rival = titles.findLast(
    ({ cells }) =>
      !given && !isComment(cells) && cells.length === body.width && !cells.some(isBlank),
  );
  new Skipped(titles).tell(
    note,
    header ? `above the header on line ${line}` : 'above the data',
    rival && say`If line ${rival.line} is the header, add ${setTo('header', rival.line)}.`,
  );
  new Skipped(above.filter((row) => row.line > line)).tell(note, 'between the header and the data');
  if (given) return;
  if (header?.cells.some((cell) => typeof cell === 'string' && isValue(cell))) {
    note(
      advise(
        `Took line ${line} for the header, though it holds values.`,
        say`If it is data, add ${setTo('header', false)}.`,
      ),
    );
  }
}

/** Finds the header and the start of the data among the first rows, and says what is skipped. */
export function readTop(rows: readonly RawRow[], reading: Reading, rule?: HeaderRule): Top {
  const { header: asked, name } = reading;
  let fixed = asked ? headerOnLine(rows, name, asked) : undefined;
  if (asked === undefined) fixed = rule?.(rows);
  const skipped = fixed ? rows.indexOf(fixed) + 1 : 0;
  const found = findBody(rows.slice(skipped), fixed !== undefined || reading.header === false);
  const body = { ...found, start: found.start + skipped };
  const above = rows.slice(0, body.start);
  let heading: Heading = { header: fixed };
  if (!fixed && reading.header !== false) heading = findHeading(above, body);
  const prose = above.map(({ cells }) => cells.map(textOf).join(' ')).join(' ');
  const names = columnNames(heading);
  if (fixed && isComment(fixed.cells)) names[0] = names[0].replace(/^#+\s*/, '');
  const top = { body, header: heading.header, names, marks: declaredSentinels(prose) };
  if (body.start === rows.length) return top;
  const given = fixed !== undefined || reading.header === false;
  tellOfTop(above, top, given, reading);
  if (!top.header && !given && body.width > 1) {
    const { line } = rows[body.start];
    reading.note(
      advise(
        `Found no header, so the columns are ${show('column 1')} and so on.`,
        say`If line ${line} names them, add ${setTo('header', line)}.`,
      ),
    );
  }
  for (const mark of top.marks) reading.note(`Took ${mark} for a missing value, as the file says.`);
  return top;
}
