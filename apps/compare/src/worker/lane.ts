import type { Dataset } from '../state/dataset.js';
import type { Settings } from '../state/settings.js';
import { dataset, plugins, settings } from '../state/store.js';
import type { JobInput, JobName, JobOutput, Plugin, Problem, Reply } from './protocol.js';

/** A job's value or problem, with the data and settings that it was worked out for. */
export interface Answer<N extends JobName> {
  readonly value?: JobOutput<N>;
  readonly problem?: Problem;
  readonly dataset: Dataset;
  readonly settings: Settings;
}

interface Task {
  readonly name: JobName;
  readonly input: unknown;
  readonly slot: unknown;
  readonly dataset: Dataset;
  readonly settings: Settings;
  readonly plugins: readonly Plugin[];
  settle(reply?: Reply): void;
}

/** For how many milliseconds work that is out of date may hold up newer work. */
const PATIENCE = 1500;

/**
 * A worker that does one job at a time. A request replaces any in its slot that still waits, so a
 * drag never builds up a queue; and a long job whose state has gone is ended with its worker.
 */
export class Lane {
  private worker?: Worker;
  /** The last task that the worker was sent: it holds that one's data and plugins. */
  private sent?: Task;
  private running?: Task;
  private waiting: Task[] = [];
  private watch?: ReturnType<typeof setInterval>;

  /** Runs a job on the present state. Gives `undefined` if newer work took its place. */
  ask<N extends JobName>(
    name: N,
    input: JobInput<N>,
    slot: unknown = name,
  ): Promise<Answer<N> | undefined> {
    const state = { dataset: dataset.peek(), settings: settings.peek() };
    return new Promise((resolve) => {
      const settle = (reply?: Reply): void =>
        resolve(reply && ({ ...reply, ...state } as Answer<N>));
      const task: Task = { name, input, slot, ...state, plugins: plugins.peek(), settle };
      const place = this.waiting.findIndex((other) => other.slot === slot);
      if (place < 0) this.waiting.push(task);
      else this.waiting.splice(place, 1, task)[0].settle();
      this.next();
    });
  }

  private next(): void {
    const task = this.running ? undefined : this.waiting.shift();
    if (!task) return;
    this.worker ??= this.start();
    this.worker.postMessage({
      name: task.name,
      input: task.input,
      settings: task.settings,
      dataset: task.dataset === this.sent?.dataset ? undefined : task.dataset,
      plugins: task.plugins === this.sent?.plugins ? undefined : task.plugins,
    });
    this.watch = setInterval(() => this.dropIfStale(task), PATIENCE);
    this.running = task;
    this.sent = task;
  }

  private start(): Worker {
    const worker = new Worker(new URL('../worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<Reply>): void => this.finish(data);
    worker.onerror = ({ message }: ErrorEvent): void => {
      this.stop();
      this.finish({ problem: { message: `The work stopped: ${message ?? 'reload the page'}.` } });
    };
    return worker;
  }

  private dropIfStale(task: Task): void {
    const newer = this.waiting.find(({ slot }) => slot === task.slot);
    // With only the view changed, the fits that are being built are still wanted.
    const sameFits = newer?.dataset === task.dataset && newer.settings === task.settings;
    if (!newer || (sameFits && newer.plugins === task.plugins && this === viewLane)) return;
    this.stop();
    this.finish();
  }

  private stop(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.sent = undefined;
  }

  private finish(reply?: Reply): void {
    clearInterval(this.watch);
    this.running?.settle(reply);
    this.running = undefined;
    this.next();
  }
}

/** For what is on screen. Slow work has lanes of its own, so that it never holds this one up. */
export const viewLane: Lane = new Lane();
