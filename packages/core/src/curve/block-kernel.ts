import { locateBlock } from '../numeric/interval-index.js';
import type { Batch, Fill } from './form.js';
import { inRuns } from './query-order.js';

/**
 * Makes a form's `fill` of its two loops, and chooses for each block the one that suits the order of
 * its queries. Either is right in any order, and leaves out any query that needs care.
 *
 * @param scattered For queries in no order, whose intervals are in `scratch`. Returns how many it left out.
 * @param run For queries from `from` on, while they lie in interval i. Returns where it stopped.
 * @param canRun Whether `run` can serve these pieces.
 */
export function blockFill<Pieces>(
  scattered: Fill<Pieces>,
  run: (pieces: Pieces, batch: Batch, i: number, from: number, to: number) => number,
  canRun: (pieces: Pieces) => boolean = () => true,
): Fill<Pieces> {
  return (pieces, batch, from, to) => {
    const { xs, scratch, index } = batch;
    if (!canRun(pieces) || !inRuns(batch, from, to)) {
      locateBlock(index, xs, from, to, scratch);
      return scattered(pieces, batch, from, to);
    }
    let passed = 0;
    for (let j = from; j < to; ) {
      const end = run(pieces, batch, index.locate(xs[j]), j, to);
      if (end > j) j = end;
      else scratch[passed++] = j++;
    }
    return passed;
  };
}
