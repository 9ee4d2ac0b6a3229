import { checkLimit, READ_LIMITS } from '../read-limits.js';
import type { TableSource } from '../types.js';

const CHUNK = 1 << 16;

export function joinBytes(chunks: readonly Uint8Array[]): Uint8Array {
  if (chunks.length === 1) return chunks[0];
  const joined = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const chunk of chunks) {
    joined.set(chunk, at);
    at += chunk.length;
  }
  return joined;
}

/** The bytes of a source, in chunks that are small enough to parse at once and safe to keep. */
export async function* chunksOf(source: TableSource, name: string): AsyncGenerator<Uint8Array> {
  const bytes = typeof source === 'string' ? new TextEncoder().encode(source) : source;
  let total = 0;
  for await (const chunk of ArrayBuffer.isView(bytes) ? [bytes] : bytes) {
    total += chunk.length;
    checkLimit(name, total, READ_LIMITS.bytes, 'bytes');
    for (let i = 0; i < chunk.length; i += CHUNK)
      yield new Uint8Array(chunk.subarray(i, i + CHUNK));
  }
}

/** All the bytes of a workbook, which cannot be read in pieces. */
export async function gatherWorkbook(
  chunks: AsyncIterable<Uint8Array>,
  name: string,
): Promise<Uint8Array> {
  const gathered: Uint8Array[] = [];
  let total = 0;
  for await (const chunk of chunks) {
    total += chunk.length;
    checkLimit(name, total, READ_LIMITS.workbookBytes, 'bytes as a workbook');
    gathered.push(chunk);
  }
  return joinBytes(gathered);
}
