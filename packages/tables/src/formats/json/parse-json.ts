import { refuse, show } from '@shapekeep/core/internal-messages';
// The manifest's `imports` gives Node the parser's UMD build, and bundlers its ES modules: neither can load the other.
import { printParseErrorCode, visit } from '#jsonc-parser';
import { refuseLine } from '../../refuse-line.js';

/** An array, or an object with its keys in the order of the text, which `JSON.parse` does not keep. */
export interface Branch {
  readonly start: number;
  /** Where its closing bracket stands. */
  end: number;
  keys?: string[];
  values: Json[];
  /** Where each value starts. */
  starts: number[];
}

export type Json = Branch | string | number | boolean | null;

/** Limits on JSON that is held at once, which takes many times the memory of its text. */
const MAX_LENGTH = 100_000_000;
const MAX_VALUES = 12_000_000;
const MAX_DEPTH = 100;
const STRICT = { disallowComments: true };
const PROBLEMS: Readonly<Record<string, string>> = {
  EndOfFileExpected: 'Give one value, or JSON Lines with each record on a line of its own',
  InvalidCommentToken: 'Remove the comment',
  CommaExpected: 'Add a comma',
  ColonExpected: 'Add a colon',
  PropertyNameExpected: 'Give a name in double quotes, or remove the comma before it',
  ValueExpected: 'Give a value, or remove the comma before it',
  CloseBraceExpected: 'Close the object with }',
  CloseBracketExpected: 'Close the array with ]',
  UnexpectedEndOfString: 'Close the quote',
};

function refuseSize(name: string, limit: number, things: string): never {
  return refuse(
    'too-large',
    `${name} has over ${limit / 1e6} million ${things} of JSON to hold at once. Save it as CSV, which may be far larger.`,
  );
}

/** Refuses more characters of JSON than can be held at once. */
export function checkLength(length: number, name: string): void {
  if (length > MAX_LENGTH) refuseSize(name, MAX_LENGTH, 'characters');
}

export function isBranch(value: Json | undefined): value is Branch {
  return typeof value === 'object' && value !== null;
}

/** The value under a key of an object. */
export function member({ keys, values }: Branch, key: string): Json | undefined {
  return values[keys?.indexOf(key) ?? -1];
}

/** Python writes a bare NaN for a missing value. Blank text of the same length keeps every offset. */
function blankNaN(text: string): string {
  if (!text.includes('NaN')) return text;
  return text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"?|\bNaN\b/g, (s) => (s === 'NaN' ? '" "' : s));
}

/** Parses a JSON text that starts on line `firstLine`, at the offset `base`, of the file `name`. */
export function parseJson(text: string, name: string, firstLine = 1, base = 0): Json {
  const open: Branch[] = [{ start: 0, end: 0, values: [], starts: [] }];
  let top = open[0];
  let lastKeys: string[] = [];
  let count = 0;

  function add(value: Json, offset: number): void {
    if (++count > MAX_VALUES) refuseSize(name, MAX_VALUES, 'values');
    top.values.push(value);
    top.starts.push(base + offset);
  }
  function begin(keys: string[] | undefined, offset: number, line: number): void {
    if (open.length > MAX_DEPTH) {
      const problem = `the JSON is nested over ${MAX_DEPTH} deep. Give a list of records.`;
      refuseLine(name, firstLine + line, problem);
    }
    const branch: Branch = { start: base + offset, end: 0, keys, values: [], starts: [] };
    add(branch, offset);
    open.push(branch);
    top = branch;
  }
  function end(offset: number, _length: number, line: number): void {
    const { keys } = top;
    // Records mostly share their keys, and an array that has grown holds spare room.
    if (keys && (keys.length !== lastKeys.length || keys.some((key, i) => key !== lastKeys[i]))) {
      const seen = new Set<string>();
      const twice = keys.find((key) => seen.size === seen.add(key).size);
      if (twice !== undefined) {
        const problem = `an object has the key ${show(twice)} twice. Rename or remove one.`;
        refuseLine(name, firstLine + line, problem);
      }
      lastKeys = keys.slice();
    }
    top.keys &&= lastKeys;
    top.values = top.values.slice();
    top.starts = top.starts.slice();
    top.end = base + offset;
    open.pop();
    top = open[open.length - 1];
  }

  visit(
    blankNaN(text),
    {
      onObjectBegin: (offset, _, line) => begin([], offset, line),
      onArrayBegin: (offset, _, line) => begin(undefined, offset, line),
      onObjectProperty: (key) => void top.keys?.push(key),
      onObjectEnd: end,
      onArrayEnd: end,
      onLiteralValue: add,
      onError(code, offset, length, line, character) {
        const found = text.slice(offset, offset + Math.min(length, 40));
        const advice =
          PROBLEMS[printParseErrorCode(code)] ??
          'Write numbers like 1234.5, text in double quotes, and null for a missing value';
        const problem = found
          ? `${show(found)} at character ${character + 1} is not valid JSON. ${advice}.`
          : 'the JSON breaks off. Save or download the file again, whole.';
        refuseLine(name, firstLine + line, problem);
      },
    },
    STRICT,
  );
  return open[0].values[0];
}
