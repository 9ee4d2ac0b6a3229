import { type CurveOptions, type Line, type Scheme, ShapekeepError } from '@shapekeep/core';
import { faulty, faultyParameter, refuse, say } from '@shapekeep/core/authoring';
import {
  checkOptions,
  isBound,
  isList,
  readBound,
  readChoice,
  show,
} from '@shapekeep/core/internal';
import { readScale, readTolerance, type Scale } from '../paths/scales.js';

/** The options of {@link d3Curve}: those of the scheme, and these. */
export interface D3CurveOptions extends Omit<CurveOptions, 'extrapolate' | 'missing' | 'maxGap'> {
  /**
   * The chart's scales, which are read at each drawing. With them, shapes and bounds speak of the
   * data. Without them, shapes speak of what is seen: up is up, and the lowest point stands for 0.
   * `min` and `max` need `y`, and a sloped one needs `x` too.
   */
  x?: Scale;
  y?: Scale;
  /** For a point whose x or y is not finite: leave a gap (the default), or draw across it. */
  missing?: 'split' | 'bridge';
  /** The greatest distance in y from the curve, in pixels. The default is 0.05. */
  tolerance?: number;
  /** Told when data lack a shape or break a bound, so that less was kept than was asked for. */
  onFallback?: (error: unknown) => void;
}

/** Checked options. */
export interface Settings extends Pick<D3CurveOptions, 'x' | 'y' | 'onFallback'> {
  readonly scheme: Scheme<'curve'>;
  /** What is passed on to the scheme as it is. */
  readonly options: CurveOptions;
  readonly bounds: readonly (readonly ['min' | 'max', Line])[];
  readonly bridge: boolean;
  readonly tolerance: number;
}

const PASSED_ON = ['shape', 'parameters', 'published', 'estimator', 'duplicates', 'periodic'];
const OWN = ['min', 'max', 'x', 'y', 'missing', 'tolerance', 'onFallback'];

function readBounds(given: D3CurveOptions): Settings['bounds'] {
  const bounds = (['min', 'max'] as const).flatMap((name) => {
    if (!isBound(given[name], name === 'min' ? 1 : -1)) return [];
    const [intercept, slope] = readBound(name, given[name], ['slope']);
    const lacking = !given.y ? 'y' : slope !== 0 && !given.x ? 'x' : undefined;
    if (lacking) {
      refuse(
        'invalid-option',
        `${name} is in the data's units, but d3 hands over pixels. Pass the chart's ${lacking} scale as the option ${lacking}.`,
      );
    }
    return [[name, { intercept, slope }] as const];
  });
  const [low, high] = bounds.map(([, line]) => line);
  if (high && low.slope === high.slope && low.intercept > high.intercept) {
    refuse(
      'invalid-option',
      say`${faulty('min')}, ${low.intercept}, is above ${faulty('max')}, ${high.intercept}. Swap them.`,
    );
  }
  return bounds;
}

/** Lets the scheme judge its own options, on level data, which have every shape. */
function rehearse({ scheme, options, bounds }: Settings): void {
  const loose = bounds.map(([name, { slope }]) => [
    name,
    { intercept: name === 'min' ? 0 : 2, slope: Math.sign(slope) / 8 },
  ]);
  try {
    scheme.build({ x: [0, 1, 2], y: [1, 1, 1] }, { ...options, ...Object.fromEntries(loose) });
  } catch (error) {
    // A scheme may dislike these data and still take the chart's.
    const code = error instanceof ShapekeepError ? error.code : '';
    if (/option|parameter|unsupported/.test(code)) throw error;
  }
}

/** Refuses all that can be known to be wrong before there are data. */
export function readSettings(scheme: Scheme<'curve'>, given: D3CurveOptions): Settings {
  if (scheme?.kind !== 'curve' || typeof scheme.build !== 'function') {
    refuse(
      'invalid-option',
      `scheme cannot be ${show(scheme)}. Pass a curve Scheme; registry.get(id) gives one for an id.`,
    );
  }
  checkOptions(given, [...PASSED_ON, ...OWN]);
  const { min, max, x, y, missing, tolerance, onFallback, ...options } = given;
  if (onFallback !== undefined && typeof onFallback !== 'function') {
    refuse('invalid-option', `onFallback cannot be ${show(onFallback)}. Give a function.`);
  }
  for (const [name, value] of Object.entries(options.parameters ?? {})) {
    if (!isList(value)) continue;
    refuse(
      'invalid-parameter',
      say`${faultyParameter(name)} is a list, but a chart may draw any number of points. Give one number.`,
    );
  }
  const settings: Settings = {
    scheme,
    options,
    x: x === undefined ? x : readScale('x', x),
    y: y === undefined ? y : readScale('y', y),
    bounds: readBounds({ min, max, x, y }),
    bridge: readChoice('missing', missing, ['split', 'bridge']) === 'bridge',
    tolerance: readTolerance(tolerance) ?? 0.05,
    onFallback,
  };
  rehearse(settings);
  return settings;
}
