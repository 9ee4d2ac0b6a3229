import type { Certificate, OptionsOf, Registry, ResultOf, Scheme, Shape } from 'shapekeep';
import { type DataFault, trySchemes } from 'shapekeep';
import { type DataKind, type Dataset, dataOf } from '../state/dataset.js';
import { type Choice, givenOptions, type Settings } from '../state/settings.js';
import { toProblem } from './problem.js';

/** What one scheme made of the data: a result with its certificates, or an error. */
export interface Fit<K extends DataKind = DataKind> {
  readonly id: string;
  readonly result?: ResultOf<K>;
  readonly error?: string;
  /** One for each shape that is judged, whether or not the scheme can keep it. */
  readonly certificates: ReadonlyMap<Shape, Certificate>;
  /** The options that it was built with: those that it can take. */
  readonly options?: OptionsOf<K>;
  /** For each shape that was asked for and that the data lack, where they do. */
  readonly lacking: ReadonlyMap<Shape, DataFault>;
}

/** One data set in a worker. It keeps each scheme's latest fit, so a change rebuilds only what it touches. */
export class Bench {
  readonly dataset: Dataset;
  readonly registry: Registry;
  settings: Settings;
  private readonly kept = new Map<string, { key: string; fit: Fit }>();

  constructor(dataset: Dataset, registry: Registry, settings: Settings) {
    this.dataset = dataset;
    this.registry = registry;
    this.settings = settings;
  }

  /** A fit for each chosen scheme, in order. Throws if the data themselves are at fault. */
  fits<K extends DataKind = DataKind>(): Fit<K>[] {
    return this.settings.schemes.map((choice) => {
      const key = JSON.stringify([choice, this.settings.options]);
      const held = this.kept.get(choice.id);
      const fit = held?.key === key ? held.fit : this.build(choice);
      this.kept.set(choice.id, { key, fit });
      return fit as unknown as Fit<K>;
    });
  }

  /** A choice's scheme, with all the options that are meant for it. */
  resolve({
    id,
    parameters,
    published,
    estimator,
  }: Choice): [Scheme<DataKind>, OptionsOf<DataKind>] {
    const options = {
      ...givenOptions(this.settings),
      parameters,
      ...(published && { published }),
      ...(estimator && { estimator: this.registry.get(estimator, 'estimator') }),
    };
    return [this.registry.get(id, this.dataset.kind), options as OptionsOf<DataKind>];
  }

  private build(choice: Choice): Fit {
    const { id } = choice;
    try {
      const [scheme, asked] = this.resolve(choice);
      let options: OptionsOf<DataKind> | undefined;
      const build: typeof scheme.build = (data, given) => {
        options = given;
        return scheme.build(data, given);
      };
      const { attempts, faults } = trySchemes([{ ...scheme, build }], dataOf(this.dataset), asked);
      const [{ result, certificates, thrown }] = attempts;
      const error = result ? undefined : toProblem(thrown).message;
      return { id, result, error, certificates, options, lacking: faults };
    } catch (thrown) {
      const { message, code = '' } = toProblem(thrown);
      if (!/-(scheme|parameter|option)$/.test(code)) throw thrown;
      return { id, error: message, certificates: new Map(), lacking: new Map() };
    }
  }
}
