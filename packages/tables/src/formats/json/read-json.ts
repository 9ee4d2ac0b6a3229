import type { RowSink } from '../../types.js';

/** Hands `sink` the rows of JSON or JSON Lines. The parser is loaded only for a file that needs it. */
export async function readJsonRows(
  text: AsyncIterable<string>,
  name: string,
  sink: RowSink,
): Promise<{ notes: string[] }> {
  const { readPieces } = await import('./read-pieces.js');
  return readPieces(text, name, sink);
}
