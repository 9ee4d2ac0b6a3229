import { createRegistry, type Kind, type ResultOf, type Scheme } from '@shapekeep/core';
import { refuse } from '@shapekeep/core/authoring';
import { checkOptions, show } from '@shapekeep/core/internal';
import { type InterpolantKind, rigs } from '../kinds/index.js';
import { describeError, isRefusal } from '../thrown.js';
import { basisSuite } from './basis-suite.js';
import { estimatorSuite } from './estimator-suite.js';
import { gradientSuite } from './gradient-suite.js';
import { interpolantSuite } from './interpolant-suite.js';
import { randomParameters, seededRandom } from './random-parameters.js';
import { type Affine, firstFault, mismatch, type Suite, sizeOf, type Trial } from './suite.js';

/** How hard to try. */
export interface CheckSchemeOptions {
  /** Picks the data; the same seed gives the same verdict. The default is 1. */
  seed?: number;
  /** How many times each family of data is drawn. Every second round varies the parameters. The default is 8. */
  rounds?: number;
}

/** What {@link checkScheme} found. */
export interface Conformance {
  /** The scheme's id. */
  readonly scheme: string;
  readonly passed: boolean;
  /** The names of the checks that ran. */
  readonly checks: readonly string[];
  /** The first failure of each check that failed, with the arguments of `build` that show it. */
  readonly failures: readonly {
    readonly check: string;
    readonly message: string;
    readonly data: unknown;
    readonly options: unknown;
  }[];
}

type Test<K extends Kind> = (trial: Trial<K>) => string | undefined;

function suiteOf({ kind, scattered }: Scheme): unknown {
  if (kind === 'basis') return basisSuite;
  if (kind === 'estimator') return scattered ? gradientSuite : estimatorSuite;
  return interpolantSuite<InterpolantKind>(rigs[kind as InterpolantKind]);
}

const STILL: Affine = { scale: 1, shift: 0 };
/** Each keeps the trials' numbers exact, so any change in a result is the scheme's own. */
const FRAMES: Record<'shifts' | 'scaling', [label: string, places: Affine, values: Affine][]> = {
  shifts: [
    ['2^30 is added to the places', { scale: 1, shift: 2 ** 30 }, STILL],
    ['1024 is added to the values', STILL, { scale: 1, shift: 1024 }],
  ],
  scaling: [
    [
      'places are scaled by 2^40 and values by 2^-200',
      { scale: 2 ** 40, shift: 0 },
      { scale: 2 ** -200, shift: 0 },
    ],
    [
      'places are scaled by 2^-40 and values by 2^200',
      { scale: 2 ** -40, shift: 0 },
      { scale: 2 ** 200, shift: 0 },
    ],
  ],
};

function copy<T>(value: T): T {
  return JSON.parse(JSON.stringify(value));
}

/** Overwrites every number in nested arrays and objects. */
function scribble(value: object): void {
  for (const [key, item] of Object.entries(value)) {
    if (typeof item === 'object') scribble(item);
    else Object.assign(value, { [key]: 7 });
  }
}

function testsOf<K extends Kind>(scheme: Scheme<K>, suite: Suite<K>): Record<string, Test<K>> {
  const build = ({ data, options }: Trial<K>): ResultOf<K> =>
    scheme.build(copy(data), copy(options));
  const differ = (when: string, after: number[], before: number[]): string | undefined => {
    const tolerance = 1e-8 * Math.max(1, sizeOf(before));
    return firstFault(before, (value, k) =>
      mismatch(`When ${when}, sample ${k} of the result`, after[k], value, tolerance),
    );
  };
  const tests: Record<string, Test<K>> = {};
  for (const [name, check] of Object.entries(suite.checks)) {
    tests[name] = (trial) => check(build(trial), copy(trial), scheme);
  }
  for (const [name, frames] of Object.entries(FRAMES)) {
    tests[name] = (trial) =>
      firstFault(frames, ([label, places, values]) => {
        const { before, after, back } = suite.reframe(trial, places, values);
        const moved = suite.sample(build(after), after).map(back);
        return differ(`${label} and that is undone`, moved, suite.sample(build(before), before));
      });
  }
  tests.inputs = (trial) => {
    const lent = copy(trial);
    const result = scheme.build(lent.data, lent.options);
    if (JSON.stringify(lent) !== JSON.stringify(trial)) return 'build changed its arguments.';
    scribble(lent.data);
    const after = suite.sample(result, trial);
    return differ(
      'the data are overwritten after the build',
      after,
      suite.sample(build(trial), trial),
    );
  };
  return tests;
}

/** A scheme may rule out a combination of parameters and options; the trial then keeps its defaults. */
function withParameters<K extends Kind>(
  scheme: Scheme<K>,
  trial: Trial<K>,
  parameters: object,
): Trial<K> {
  const varied = { data: trial.data, options: { ...trial.options, parameters } } as Trial<K>;
  try {
    scheme.build(copy(varied.data), copy(varied.options));
  } catch (error) {
    if (isRefusal(error) && /^invalid-(parameter|option)$/.test(error.code)) return trial;
  }
  return varied;
}

function readCount(name: string, value: number, least: number): number {
  if (Number.isSafeInteger(value) && value >= least) return value;
  return refuse(
    'invalid-option',
    `${name} is ${show(value)}. Give a whole number, ${least} or more.`,
  );
}

/**
 * Holds a scheme to the contract of its kind and to its own claims, on seeded rough data. It needs
 * no test runner: whatever the scheme does wrong, throwing included, comes back as a failure.
 */
export function checkScheme<K extends Kind>(
  scheme: Scheme<K>,
  options: CheckSchemeOptions = {},
): Conformance {
  createRegistry([scheme as Scheme]);
  checkOptions(options, ['seed', 'rounds']);
  const random = seededRandom(readCount('seed', options.seed ?? 1, 0));
  const rounds = readCount('rounds', options.rounds ?? 8, 1);
  const suite = suiteOf(scheme) as Suite<K>;
  const trials = Array.from({ length: rounds }, (_, round) =>
    suite
      .trials(scheme, random)
      .map((trial) =>
        round % 2
          ? withParameters(scheme, trial, randomParameters(scheme.parameters, random))
          : trial,
      ),
  ).flat();

  const tests = testsOf(scheme, suite);
  const all: Test<K> = (trial) => firstFault(Object.values(tests), (test) => test(trial));
  const plan = Object.entries(tests).map(([check, test]) => ({ check, test, cases: trials }));
  plan.push({ check: 'smallest', test: all, cases: suite.smallest(scheme) });
  const refused = new Set<Trial<K>>();
  const failures = plan.flatMap(({ check, test, cases }) => {
    for (const trial of cases) {
      try {
        const message = test(trial);
        if (message) return { check, message, ...trial };
      } catch (error) {
        // A rule whose answer is unusable stops every check alike, and is reported under the first.
        if (isRefusal(error) && error.code === 'invalid-scheme') {
          if (refused.has(trial)) return [];
          refused.add(trial);
        }
        return { check, message: `It threw: ${describeError(error)}`, ...trial };
      }
    }
    return [];
  });
  const checks = plan.map(({ check }) => check);
  return { scheme: scheme.id, passed: failures.length === 0, checks, failures };
}
