import { advise, refuse, say, setTo } from '@shapekeep/core/internal-messages';
import type { Reading } from '../read-options.js';
import { joinBytes } from './bytes.js';

const LEGACY = 'windows-1252';

/** The encoding that the first bytes show: by a byte-order mark, or by the zeros of UTF-16. */
function markedEncoding(head: Uint8Array): string | undefined {
  const [a, b, c, d] = head;
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return undefined;
}

/**
 * Turns bytes into text. Unless the options or the first bytes name an encoding, the first
 * character outside ASCII decides between UTF-8 and Windows-1252.
 */
export class Decoding {
  readonly #reading: Reading;
  #decoder: InstanceType<typeof TextDecoder>;
  /** While all is ASCII, the bytes that have not yet made a character. */
  #undecided: Uint8Array | undefined;

  constructor(head: Uint8Array, reading: Reading) {
    const known = markedEncoding(head) ?? reading.encoding;
    this.#reading = reading;
    this.#decoder = new TextDecoder(known || 'utf-8');
    this.#undecided = known ? undefined : new Uint8Array(0);
  }

  /** Final only once all the text is read. */
  get encoding(): string {
    return this.#decoder.encoding;
  }

  /** The text in pieces, with every line ending as `\n`. */
  async *pieces(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
    let afterReturn = false;
    for await (const chunk of chunks) {
      const text = this.#checked(this.#decode(chunk, true));
      if (text === '') continue;
      yield (afterReturn && text[0] === '\n' ? text.slice(1) : text).replace(/\r\n?/g, '\n');
      afterReturn = text.endsWith('\r');
    }
    yield this.#checked(this.#decode(new Uint8Array(0), false));
  }

  #decode(chunk: Uint8Array, stream: boolean): string {
    const text = this.#decoder.decode(chunk, { stream });
    if (!this.#undecided) return text;
    const bytes = this.#undecided.length > 0 ? joinBytes([this.#undecided, chunk]) : chunk;
    const first = text.search(/[\u0080-\uffff]/);
    this.#undecided = first < 0 ? bytes.subarray(text.length) : undefined;
    const spelledOut = bytes[first] === 0xef && bytes[first + 1] === 0xbf;
    if (text[first] !== '\ufffd' || spelledOut) return text;
    this.#decoder = new TextDecoder(LEGACY);
    // Node 20 decodes this encoding as Latin-1, with no euro sign, unless it streams.
    const legacy = this.#checked(this.#decoder.decode(bytes, { stream: true }));
    this.#reading.note(
      advise(
        'The text is not UTF-8, and was read as Windows-1252.',
        say`If letters look wrong, name its encoding, as in ${setTo('encoding', 'windows-1250')}.`,
      ),
    );
    return legacy;
  }

  #checked(text: string): string {
    const { name, note } = this.#reading;
    if (text.includes('\0')) {
      refuse(
        'invalid-table',
        say`${name} is not text: it holds zero bytes. Save it as CSV in UTF-8, or name its encoding, as in ${setTo('encoding', 'utf-16le')}.`,
      );
    }
    if (text.includes('\ufffd')) {
      note(
        advise(
          `Some bytes are not ${this.encoding}, and show as \ufffd.`,
          say`If the file has another encoding, name it, as in ${setTo('encoding', LEGACY)}.`,
        ),
      );
    }
    return text;
  }
}
