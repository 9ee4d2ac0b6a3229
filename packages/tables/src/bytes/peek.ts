/** The first items of a stream, up to where they are `enough`, and the whole stream over again. */
export async function peek<T>(
  stream: AsyncIterable<T>,
  enough: (item: T) => boolean,
): Promise<{ head: T[]; ended: boolean; all: AsyncIterable<T> }> {
  const iterator = stream[Symbol.asyncIterator]();
  const head: T[] = [];
  let ended = false;
  for (;;) {
    const next = await iterator.next();
    ended = next.done === true;
    if (next.done) break;
    head.push(next.value);
    if (enough(next.value)) break;
  }
  async function* all(): AsyncGenerator<T> {
    yield* head;
    if (!ended) yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return { head, ended, all: all() };
}
