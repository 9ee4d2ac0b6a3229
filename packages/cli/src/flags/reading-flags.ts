import { refuse } from '@shapekeep/core/authoring';
import { readChoice, show } from '@shapekeep/core/internal';
import type { ReadOptions } from '@shapekeep/tables';
import type { Command } from 'commander';
import { collect } from './values.js';

/** The flags that settle how a file is read. */
export interface ReadingFlags
  extends Pick<ReadOptions, 'encoding' | 'sheet' | 'dateOrder' | 'numericDates'> {
  missingValue?: string[];
  delimiter?: string;
  decimal?: string;
  header?: string;
}

/** Words for the characters that are awkward in a shell. */
const CHARACTERS = new Map([
  ['comma', ','],
  ['point', '.'],
  ['semicolon', ';'],
  ['tab', '\t'],
  ['\\t', '\t'],
  ['space', ' '],
  ['bar', '|'],
]);

/** Adds the flags that settle how a file is read. */
export function addReadingFlags(command: Command): void {
  command
    .option('--missing-value <text>', 'another mark for a missing cell; may be repeated', collect)
    .optionsGroup('How the file is written (found from the file unless given):')
    .option('--sheet <name>', "a workbook's sheet, by name or by number from 1")
    .option('--header <line>', 'the line that names the columns, from 1, or none')
    .option('--delimiter <mark>', 'comma, semicolon, tab, bar, space (aligned), or a character')
    .option('--decimal <mark>', 'point or comma: settles 1,234 and 1.234')
    .option('--date-order <order>', 'dmy, mdy or ymd: settles 03/04/2025')
    .option(
      '--numeric-dates <rule>',
      'whether numbers on an axis are dates: excel (45688), excel-1904, compact (20250131) or none',
    )
    .option('--encoding <name>', 'such as utf-8, windows-1250 or shift_jis');
}

function readHeader(text: string): number | false {
  if (text === 'none') return false;
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  return refuse(
    'invalid-option',
    `--header cannot be ${show(text)}. Give a line, from 1, or none.`,
  );
}

/** The flags as options of a reader, which checks the rest of them. */
export function readOptionsOf(flags: ReadingFlags): ReadOptions {
  const { missingValue, encoding, sheet, dateOrder, numericDates, header, delimiter, decimal } =
    flags;
  const mark = decimal && readChoice('--decimal', decimal, ['point', 'comma', '.', ',']);
  return {
    missingValues: missingValue,
    encoding,
    sheet,
    dateOrder,
    numericDates,
    header: header === undefined ? undefined : readHeader(header),
    delimiter: delimiter && (CHARACTERS.get(delimiter) ?? delimiter),
    decimal: (mark && ((CHARACTERS.get(mark) ?? mark) as ReadOptions['decimal'])) || undefined,
  };
}
