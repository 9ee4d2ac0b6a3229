/** The text of a file, and the way back to bytes. What is not edited comes back byte for byte. */
export interface ExactText {
  readonly text: string;
  encode(text: string): Uint8Array;
}

const BLOCK = 8192;

function fromUnits(count: number, unitAt: (index: number) => number): string {
  const blocks: string[] = [];
  for (let start = 0; start < count; start += BLOCK) {
    const units = new Uint16Array(Math.min(BLOCK, count - start)).map((_, i) => unitAt(start + i));
    blocks.push(String.fromCharCode(...units));
  }
  return blocks.join('');
}

function utf16(bytes: Uint8Array, littleEndian: boolean): ExactText {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return {
    text: fromUnits(bytes.length >> 1, (i) => view.getUint16(2 * i, littleEndian)),
    encode(text) {
      const out = new Uint8Array(2 * text.length + (bytes.length & 1));
      const units = new DataView(out.buffer);
      for (let i = 0; i < text.length; i++)
        units.setUint16(2 * i, text.charCodeAt(i), littleEndian);
      if (bytes.length & 1) out.set(bytes.subarray(-1), out.length - 1);
      return out;
    },
  };
}

function singleBytes(bytes: Uint8Array, encoding: string): ExactText {
  // Without `stream`, some versions of Node read Windows-1252 as Latin-1.
  const all = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const decoded = new TextDecoder(encoding).decode(all, { stream: true });
  // An encoding without a sign for each byte still agrees with ASCII, which is all that parts cells.
  const signs = new Set(decoded).size === all.length ? decoded : String.fromCharCode(...all);
  const byteOf = new Uint8Array(1 << 16);
  for (const byte of all) byteOf[signs.charCodeAt(byte)] = byte;
  return {
    text: fromUnits(bytes.length, (i) => signs.charCodeAt(bytes[i])),
    encode: (text) => new Uint8Array(text.length).map((_, i) => byteOf[text.charCodeAt(i)]),
  };
}

/** Decodes a file with its byte-order mark and its line endings as they are. */
export function exactText(bytes: Uint8Array, encoding: string): ExactText {
  if (encoding.startsWith('utf-16')) return utf16(bytes, encoding !== 'utf-16be');
  if (encoding !== 'utf-8') return singleBytes(bytes, encoding);
  try {
    const text = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
    return { text, encode: (edited) => new TextEncoder().encode(edited) };
  } catch {
    return singleBytes(bytes, 'windows-1252');
  }
}
