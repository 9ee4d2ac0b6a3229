import type { CurveOptions, ResultOf } from '@shapekeep/core';
import { readSlopeBounds } from '@shapekeep/core/authoring';
import { named } from '../certify/audit.js';
import { certifier } from '../certify/certify.js';
import type { Certificate } from '../certify/types.js';
import { shapeCertifier } from '../compare/agenda.js';
import { axesIn } from '../compare/study.js';
import type { InterpolantKind } from '../kinds/index.js';
import type { Rig } from './rig.js';
import {
  type Affine,
  type Check,
  firstFault,
  mismatch,
  type Suite,
  sizeOf,
  type Trial,
} from './suite.js';

/** The check that a result grants the shape that was named, and has each that its report claims. */
function shapes<K extends InterpolantKind>(
  result: ResultOf<K>,
  { options }: Trial<K>,
): string | undefined {
  const claimed = result.report.shapes;
  const { shape: asked = 'auto' } = options;
  if (asked !== 'auto' && asked !== 'none' && !claimed.some((shape) => shape === asked)) {
    return `The scheme lists shape '${asked}' and was asked for it, but its report leaves it out.`;
  }
  const certifyShape = shapeCertifier<K>(result, options);
  const fault = firstFault(claimed, (shape) =>
    unproved(`The report claims shape '${shape}'`, certifyShape(shape)),
  );
  const axes = axesIn(options);
  if (fault || !(axes || 'directions' in result.report)) return fault;
  const certificate = certifier(result as Parameters<typeof certifier>[0])({ shape: 'auto', axes });
  return unproved('A direction along one axis was asked for or is reported', certificate);
}

/** Says what became of a claim, unless it was upheld. */
function unproved(claim: string, { status, witness, reason }: Certificate): string | undefined {
  if (status === 'proved' || status === 'sampled') return undefined;
  const point = witness && (witness.point ?? [witness.x, witness.y ?? []].flat());
  return `${claim}, which is ${status}${point ? ` at ${named(point)}` : ''}.${reason ? ` ${reason}` : ''}`;
}

/** A bound, moved as the data are. */
function moveBound(bound: number | object | undefined, places: Affine, values: Affine): unknown {
  if (typeof bound !== 'object')
    return bound === undefined ? bound : values.scale * bound + values.shift;
  const { intercept, ...slopes } = bound as Record<string, number>;
  const moved: Record<string, number> = { intercept: values.scale * intercept + values.shift };
  for (const [name, slope] of Object.entries(slopes)) {
    moved[name] = (slope * values.scale) / places.scale;
    moved.intercept -= moved[name] * places.shift;
  }
  return moved;
}

/** The bounds on the slope, where every slope is multiplied by a positive `gain`. */
function moveSlopeBounds(options: CurveOptions, gain: number): object {
  return Object.fromEntries(
    readSlopeBounds(options).map(({ side, slope }) => [
      side > 0 ? 'minSlope' : 'maxSlope',
      gain * slope,
    ]),
  );
}

/** The checks of a scheme that interpolates, whatever its kind. */
export function interpolantSuite<K extends InterpolantKind>(rig: Rig<K>): Suite<K> {
  const interpolation: Check<K> = (result, { data }) => {
    const { points, values } = rig.given(data);
    return firstFault(points, (at, k) =>
      mismatch(`The value at ${named(at)}`, rig.at(result, at), values[k], 1e-12 * sizeOf(values)),
    );
  };
  // A certificate is about the pieces, so they must be the result that the caller evaluates.
  const consistency: Check<K> = (result, { data, options }, scheme) => {
    const methods = Object.entries(rig.methods(result, data));
    const size = sizeOf(rig.given(data).values);
    const fault = firstFault(rig.innerPoints(data), (at, k) => {
      const value = rig.at(result, at);
      const tolerance = 1e-10 * (size + Math.abs(value));
      return firstFault(
        methods,
        ([name, values]) =>
          values &&
          mismatch(`By ${name}(), the value at ${named(at)}`, values[k], value, tolerance),
      );
    });
    return (
      fault ?? rig.consistency?.(result, data, (other) => scheme.build(other, options), options)
    );
  };
  return {
    trials: rig.trials,
    smallest: () => rig.smallest().map((data) => ({ data, options: {} })),
    checks: {
      interpolation,
      continuity: (result, { data, options }) => rig.continuity(result, data, options),
      shapes,
      derivatives: (result, { data }) => rig.derivatives(result, data),
      consistency,
    },
    sample: (result, { data }) => rig.innerPoints(data).map((at) => rig.at(result, at)),

    reframe({ data, options: asked }, places, values) {
      // Raising the data changes what positive means, so both frames then go without it.
      const { shape = 'auto' } = asked;
      const floored = values.shift !== 0 && (shape === 'auto' || shape === 'positive');
      const options = floored ? { ...asked, shape: 'none' as const } : asked;
      const [min, max] = [asked.min, asked.max].map((bound) => moveBound(bound, places, values));
      const axes = axesIn(asked)?.map((own) =>
        own?.period ? { period: own.period * places.scale } : own,
      );
      return {
        before: { data, options },
        after: {
          data: rig.move(data, places, values),
          options: {
            ...options,
            min,
            max,
            ...moveSlopeBounds(asked as CurveOptions, values.scale / places.scale),
            ...(axes && { axes }),
          },
        },
        back: (sample) => (sample - values.shift) / values.scale,
      };
    },
  };
}
