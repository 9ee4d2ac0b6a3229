import { show } from '@shapekeep/core/internal-messages';
import { refuseLine } from '../../refuse-line.js';
import { type Branch, checkLength, isBranch, parseJson } from './parse-json.js';

/** Whether text opens with a whole record or row on one line, and another on a line below. */
export function isJsonLines(text: string): boolean {
  const start = text.search(/\S/);
  const end = text.indexOf('\n', start);
  if (end < 0) return false;
  // In one document, a comma would have to come between the two brackets.
  const last = text.slice(start, end).trimEnd().slice(-1);
  return /[\]}]/.test(last) && /^\s*[[{]/.test(text.slice(end));
}

/** Parses the lines of JSON Lines in turn, which must be all records or all rows. Blank ones give nothing. */
export function lineParser(
  name: string,
): (text: string, line: number, base?: number) => Branch | undefined {
  let records: boolean | undefined;
  return (text, line, base) => {
    if (text.trim() === '') return undefined;
    const item = parseJson(text, name, line, base);
    if (isBranch(item)) {
      records ??= Boolean(item.keys);
      if (records === Boolean(item.keys)) return item;
    }
    const problem = `is not ${records ? 'a record' : 'a row'}, as the lines above are`;
    return refuseLine(name, line, `${show(text.slice(0, 40))} ${problem}. Correct or remove it.`);
  };
}

/** JSON Lines as one array. */
export function parseJsonLines(text: string, name: string): Branch {
  checkLength(text.length, name);
  const list: Branch = { start: 0, end: text.length, values: [], starts: [] };
  const parse = lineParser(name);
  let base = 0;
  text.split('\n').forEach((line, i) => {
    const item = parse(line, i + 1, base);
    base += line.length + 1;
    if (!item) return;
    list.values.push(item);
    list.starts.push(item.start);
  });
  return list;
}
