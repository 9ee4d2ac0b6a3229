import { refuse, show } from '@shapekeep/core/internal-messages';
import Papa from 'papaparse';
import { parseNumber } from '../cells/numbers.js';
import type { OutputFormat } from '../types.js';
import { escapeControls } from './plain-text.js';

/** The text that a format puts around its cells. */
export interface Layout {
  readonly head: string;
  /** What comes before each cell of a row. */
  readonly beforeCells: readonly string[];
  readonly afterRow: string;
  readonly betweenRows: string;
  readonly tail: string;
  readonly missing: string;
  readonly dateQuote: string;
}

/** A spreadsheet set to another locale starts a new cell after a semicolon, quoted or not. */
const FORMULA_START = /(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g;

function spreadsheetText(name: string): string {
  const text = escapeControls(name);
  return Number.isNaN(parseNumber(text)) ? text.replace(FORMULA_START, "$1'") : text;
}

/** Rows of text as CSV in which no cell can run as a spreadsheet's formula or a terminal's escape. */
export function formatCsv(rows: readonly (readonly string[])[]): string {
  return `${Papa.unparse(
    rows.map((row) => row.map(spreadsheetText)),
    { newline: '\n' },
  )}\n`;
}

function csv(names: readonly string[]): Layout {
  return {
    head: formatCsv([names]),
    beforeCells: names.map((_, i) => (i === 0 ? '' : ',')),
    afterRow: '\n',
    betweenRows: '',
    tail: '',
    missing: '',
    dateQuote: '',
  };
}

function json(names: readonly string[]): Layout {
  const seen = new Set<string>();
  for (const name of names) {
    if (seen.has(name)) {
      refuse(
        'invalid-table',
        `Two columns are named ${show(name)}, and a JSON record holds each name once. Rename one, or write CSV.`,
      );
    }
    seen.add(name);
  }
  return {
    head: '[',
    beforeCells: names.map(
      (name, i) => `${i === 0 ? '\n{' : ','}${escapeControls(JSON.stringify(name))}:`,
    ),
    afterRow: '}',
    betweenRows: ',',
    tail: '\n]\n',
    missing: 'null',
    dateQuote: '"',
  };
}

/** The layout of each format, given the columns' names. The first is the default. */
export const LAYOUTS: Readonly<Record<OutputFormat, (names: readonly string[]) => Layout>> = {
  csv,
  json,
};
