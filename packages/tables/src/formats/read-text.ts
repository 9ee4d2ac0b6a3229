import { peek } from '../bytes/peek.js';
import { READ_LIMITS } from '../read-limits.js';
import type { Reading } from '../read-options.js';
import type { RowSink } from '../types.js';
import { alignedCells, lineSplitter } from './aligned-columns.js';
import { isComment } from './raw-cells.js';
import { csvSplitter, type RowSplitter } from './read-csv.js';
import { sniffDelimiter } from './sniff-delimiter.js';

/** The delimiter is judged by the lines up to this many that look like data. */
const SAMPLE_ROWS = 200;
const SAMPLE_CHARACTERS = 1 << 20;
const DECLARATION = /^"?sep=(.)"?[,;\t ]*$/i;

function sampleLines(text: string, ended: boolean, header: Reading['header']): string[] {
  const lines = text.split('\n');
  if (!ended && lines.length > 1) lines.pop();
  if (header && header < lines.length) lines.fill('', 0, header - 1);
  let rows = 0;
  const end = lines.findIndex(
    (line) =>
      /\d/.test(line) &&
      !/\p{L} \p{L}+ \p{L}/u.test(line) &&
      !isComment([line]) &&
      ++rows > SAMPLE_ROWS,
  );
  const sample = end < 0 ? lines : lines.slice(0, end);
  // Lines are emptied, not dropped, so that each keeps its number.
  return sample.fill('', 0, Math.max(0, sample.length - 10 * SAMPLE_ROWS));
}

/** Text whose delimiter is known, and whose rows are still to be read. */
export interface OpenText {
  readonly delimiter: string;
  read(sink: RowSink): Promise<void>;
}

/** Finds the delimiter of text from its first lines. */
export async function openText(pieces: AsyncIterable<string>, reading: Reading): Promise<OpenText> {
  const { name } = reading;
  let [length, breaks] = [0, 0];
  const { head, ended, all } = await peek(pieces, (piece) => {
    length += piece.length;
    if (piece.includes('\n')) breaks++;
    return length > (breaks > 3 ? SAMPLE_CHARACTERS : READ_LIMITS.rowCharacters);
  });
  const text = head.join('');
  const declared = DECLARATION.exec(text.split('\n', 1)[0])?.[1];
  const lines = sampleLines(text, ended, reading.header);
  if (declared) lines[0] = '';
  const delimiter = reading.delimiter ?? declared ?? sniffDelimiter(lines, reading);

  function splitter(sink: RowSink): RowSplitter {
    if (delimiter === ' ') return lineSplitter(alignedCells(lines), name, sink);
    return csvSplitter(delimiter ?? '\t', name, sink);
  }

  return {
    delimiter: delimiter ?? '\t',
    async read(sink) {
      const rows = splitter(declared ? (cells, line) => line > 1 && sink(cells, line) : sink);
      for await (const piece of all) rows.push(piece, true);
      rows.push('', false);
    },
  };
}
