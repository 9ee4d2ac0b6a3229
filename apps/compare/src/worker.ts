import { jobs } from './jobs.js';
import { Bench } from './worker/bench.js';
import { registryWith } from './worker/plugins.js';
import { toProblem } from './worker/problem.js';
import type { Reply, Request } from './worker/protocol.js';

let bench: Bench;

async function answer({ name, input, settings, dataset, plugins }: Request): Promise<unknown> {
  if (dataset || plugins) {
    const registry = plugins ? await registryWith(plugins) : bench.registry;
    bench = new Bench(dataset ?? bench.dataset, registry, settings);
  }
  bench.settings = settings;
  return (jobs[name] as (bench: Bench, input: unknown) => unknown)(bench, input);
}

// A lane sends its next request only when it has the reply to the last.
self.onmessage = async ({ data }: MessageEvent<Request>): Promise<void> => {
  try {
    self.postMessage({ value: await answer(data) } satisfies Reply);
  } catch (error) {
    self.postMessage({ problem: toProblem(error) } satisfies Reply);
  }
};
