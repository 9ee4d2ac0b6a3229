import { refuse } from '@shapekeep/core/authoring';
import { EPSILON, show } from '@shapekeep/core/internal';

/** From data to the page: a d3 scale, or any function. Dates are passed as their milliseconds. */
export type Scale = (value: number) => number;

/** The scales of both axes. */
export interface Scales {
  readonly x: Scale;
  readonly y: Scale;
}

/** The scale that leaves values as they are. */
export const unscaled: Scale = (value) => value;

/** The option `x` or `y`. */
export function readScale(name: string, scale: unknown = unscaled): Scale {
  if (typeof scale === 'function') return scale as Scale;
  return refuse(
    'invalid-option',
    `${name} cannot be ${show(scale)}. Give a function from data to pixels, such as a d3 scale.`,
  );
}

/** A scale that refuses a value which it has no place for, as a logarithmic one has none for 0. */
export function guarded(name: string, scale: Scale): Scale {
  return (value) => {
    const place = scale(value);
    if (Number.isFinite(place)) return place;
    return refuse(
      'invalid-option',
      `The scale ${name} gives ${show(place)} for ${value}. It must give a finite number wherever the curve goes.`,
    );
  };
}

/** Whether a scale is a straight line over a range, judged at uneven places and near both ends. */
export function isLinear(scale: Scale, [low, high]: readonly [number, number]): boolean {
  if (!(low < high)) return true;
  const [start, end] = [scale(low), scale(high)];
  const reach = Math.max(Math.abs(low), Math.abs(high)) / (high - low);
  const noise = Math.abs(end - start) * reach + Math.abs(start) + Math.abs(end);
  const slack = 1e-10 * Math.abs(end - start) + 16 * EPSILON * noise;
  return (
    Number.isFinite(slack) &&
    [0.001, 0.09, 0.23, 0.37, 0.5, 0.61, 0.79, 0.93, 0.999].every(
      (t) => Math.abs(scale(low + t * (high - low)) - (start + t * (end - start))) <= slack,
    )
  );
}

/** The option `tolerance`, if it is given. */
export function readTolerance(tolerance: unknown): number | undefined {
  if (tolerance === undefined || (Number.isFinite(tolerance) && (tolerance as number) > 0)) {
    return tolerance as number | undefined;
  }
  return refuse('invalid-option', `tolerance is ${show(tolerance)}. Give a distance above 0.`);
}
