import type { DataOf, OptionsOf, ResultOf, Scheme, Shape } from '@shapekeep/core';
import type { Certificate } from '../certify/index.js';
import type { InterpolantKind } from '../kinds/index.js';
import { readAgenda, shapeCertifier } from './agenda.js';
import { checkShared, shareOf } from './shared-options.js';
import type { DataFault } from './study.js';

/** What one scheme built, with a certificate for each shape that the data have; or what it threw. */
export interface Attempt<K extends InterpolantKind> {
  readonly result?: ResultOf<K>;
  readonly certificates: ReadonlyMap<Shape, Certificate>;
  readonly thrown?: unknown;
}

/** Several schemes on one set of data, and the shapes that were named but that the data lack. */
export interface Attempts<K extends InterpolantKind> {
  readonly faults: ReadonlyMap<Shape, DataFault>;
  readonly attempts: readonly Attempt<K>[];
}

/** Builds and judges as `compare` does, but keeps the results and measures nothing. */
export function trySchemes<K extends InterpolantKind>(
  schemes: readonly Scheme<K>[],
  data: DataOf<K>,
  options: OptionsOf<K>,
): Attempts<K> {
  checkShared(schemes, options);
  const agenda = readAgenda(schemes[0].kind, data, options);
  const shapes = agenda.shapes.filter((shape) => !agenda.faults.has(shape));
  const attempts = schemes.map((scheme): Attempt<K> => {
    try {
      const result = scheme.build(data, shareOf(scheme, options, agenda));
      const certifyShape = shapeCertifier(result, options, agenda.monotone);
      const judged = shapes.map((shape) => [shape, certifyShape(shape)] as const);
      return { result, certificates: new Map(judged) };
    } catch (thrown) {
      return { thrown, certificates: new Map() };
    }
  });
  return { faults: agenda.faults, attempts };
}
