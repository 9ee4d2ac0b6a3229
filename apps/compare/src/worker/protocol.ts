import type { Part, Scheme, Shape } from 'shapekeep';
import type { jobs } from '../jobs.js';
import type { Dataset } from '../state/dataset.js';
import type { Settings } from '../state/settings.js';

export type JobName = keyof typeof jobs;
export type JobInput<N extends JobName> = Parameters<(typeof jobs)[N]>[1];
export type JobOutput<N extends JobName> = Awaited<ReturnType<(typeof jobs)[N]>>;

/** All that the page knows of a scheme. Only workers build. */
export type SchemeCard = Omit<Scheme, 'build'> & {
  /** For a custom scheme, the shapes under which its worker's registry lists it. */
  readonly keeps?: readonly Shape[];
};

/** A module that the user picked, with the schemes that it exports. */
export interface Plugin {
  readonly name: string;
  readonly source: string;
  readonly schemes: readonly SchemeCard[];
}

/** `dataset` and `plugins` are sent only when they are not those that the worker has. */
export interface Request {
  readonly name: JobName;
  readonly input: unknown;
  readonly settings: Settings;
  readonly dataset?: Dataset;
  readonly plugins?: readonly Plugin[];
}

/** An error as plain data, with a message that names the page's controls. */
export interface Problem {
  readonly message: string;
  readonly code?: string;
  readonly indices?: readonly number[];
  readonly parts?: readonly Part[];
}

export type Reply = { value: unknown; problem?: undefined } | { problem: Problem };
