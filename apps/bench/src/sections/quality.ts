import {
  breaksCase,
  greatestError,
  type Kind,
  makeRoughCases,
  SHAPES,
  SLACK,
  sampleTrial,
  trials,
} from '../quality/cases.js';
import { methods, withPeaks } from '../quality/methods.js';
import { greatestOvershoot } from '../quality/overshoot.js';
import type { Section } from '../section.js';
import { type Cells, NOT_INSTALLED } from '../table.js';

function accuracySection(name: string, title: string, kinds: readonly Kind[]): Section {
  const own = trials.filter(({ kind }) => kinds.includes(kind));
  return {
    name,
    title,
    ids: own.map(({ id }) => id),
    async *run(ids) {
      for (const trial of own.filter(({ id }) => ids.includes(id))) {
        const samples = trial.sizes.map((size) => sampleTrial(trial, size));
        const [first, ...peers] = methods[trial.kind];
        for (const method of [first, withPeaks[trial.kind] ?? [], peers].flat()) {
          const results = method.installed
            ? method.solve(samples.map(({ inputs }) => inputs))
            : undefined;
          const errors = results?.map((values, k) => greatestError(values, samples[k].truth));
          const cells: Cells = { Function: trial.id, Method: method.name };
          for (const [k, size] of trial.sizes.entries()) {
            cells[`${size} points`] = errors?.[k].toExponential(1) ?? NOT_INSTALLED;
          }
          const overshoots = results?.map((values, k) =>
            greatestOvershoot(trial.kind, samples[k].inputs, values),
          );
          const worst = Math.max(0, ...(overshoots ?? []));
          const overshot = worst > SLACK;
          cells.overshoot = results ? (overshot ? worst.toExponential(1) : '0') : NOT_INSTALLED;
          yield { cells, wrong: errors?.some(Number.isNaN) || (method === first && overshot) };
        }
      }
    },
  };
}

export const accuracy: readonly Section[] = [
  accuracySection('accuracy', 'The greatest error of curves', ['curve']),
  accuracySection('accuracy', 'The greatest error of surfaces', ['grid', 'scattered']),
];

const CASES = 200;

/** A peer that breaks a shape has broken no promise, but Shapekeep has. */
export const shapes: Section = {
  name: 'shapes',
  title: `How often each shape is broken, in ${CASES} sets of rough data`,
  ids: Object.keys(SHAPES),
  async *run(ids) {
    for (const kind of ids as Kind[]) {
      for (const [place, method] of methods[kind].entries()) {
        const counts = SHAPES[kind].map((shape) => {
          if (!method.installed) return undefined;
          const cases = makeRoughCases(kind, shape, CASES);
          const results = method.solve(cases, shape === 'bounded' ? { min: 0, max: 1 } : undefined);
          return results.filter((values, k) => breaksCase(kind, shape, cases[k], values)).length;
        });
        const cells: Cells = { Data: kind, Method: method.name };
        for (const [k, count] of counts.entries()) {
          cells[SHAPES[kind][k]] =
            count === undefined ? NOT_INSTALLED : `${(100 * count) / CASES}%`;
        }
        yield { cells, wrong: place === 0 && counts.some(Boolean) };
      }
    }
  },
};
