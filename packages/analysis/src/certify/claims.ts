import { type Shape, shapeTraits } from '@shapekeep/core';
import { faulty, readAxes, readSlopeBounds, refuse, say, setTo } from '@shapekeep/core/authoring';
import {
  BOUND_OPTIONS,
  checkOptions,
  directionOf,
  isBound,
  readBound,
  readChoice,
  SHAPES,
} from '@shapekeep/core/internal';
import type { Subject } from './subject.js';
import type { CertifyOptions, Claim, SignClaim } from './types.js';

/** The direction that the option `axes` asks for along each of `count` axes; 0 for none. */
export function askedDirections(axes: unknown, count: number): number[] {
  return readAxes(axes, count, ['error', 'error']).map(({ direction }) => direction);
}

/** Each direction as a claim, under the name of the shape among `known` that says the least else. */
export function directionClaims(
  directions: readonly number[],
  known: readonly Shape[],
): SignClaim[] {
  return directions.flatMap((side, axis): SignClaim[] => {
    const fitting = known.filter((shape) => directionOf(shape, axis) === side);
    const shape = fitting.find((each) => shapeTraits[each].axis === axis) ?? fitting[0];
    return side ? [{ shape, order: 1, side, axis }] : [];
  });
}

/**
 * The shapes that the options ask about, and the inequalities that they stand for. `report` has
 * what `'auto'` means, and `known` are the shapes of the result's kind.
 */
export function readClaims(
  options: CertifyOptions,
  report: { shapes: readonly Shape[]; directions?: readonly number[] },
  known: readonly Shape[],
  subject: Subject,
): { shapes: Shape[]; claims: Claim[] } {
  const { slopeNames, axes } = subject;
  const boundOptions = known.flatMap((shape) => BOUND_OPTIONS[shape] ?? []);
  checkOptions(options, ['shape', ...boundOptions, ...(axes ? ['axes'] : [])]);
  const bounds = ([1, -1] as const).flatMap((side): Claim[] => {
    const name = side > 0 ? 'min' : 'max';
    if (!isBound(options[name], side)) return [];
    const [intercept, ...slopes] = readBound(name, options[name], slopeNames);
    return [{ shape: 'bounded', order: 0, side, bound: { side, intercept, slopes } }];
  });
  for (const { side, slope } of readSlopeBounds(options)) {
    bounds.push({ shape: 'slope-bounded', order: 1, side, axis: 0, level: slope });
  }
  const boundsOf = (shape: Shape): Claim[] => bounds.filter((claim) => claim.shape === shape);
  const asked = directionClaims(askedDirections(options.axes, axes ?? 0), known);
  const names = [options.shape ?? (bounds.length + asked.length > 0 ? 'none' : 'auto')]
    .flat()
    .map((name) => {
      if (SHAPES.includes(name as Shape) && !known.includes(name as Shape)) {
        refuse(
          'invalid-option',
          say`${faulty('shape', name)} is not defined for this kind of result. Choose from: ${known.join(', ')}.`,
        );
      }
      return readChoice('shape', name, ['auto', 'none', ...known]);
    });
  for (const shape of known) {
    const pair = BOUND_OPTIONS[shape];
    if (!pair || !names.includes(shape) || boundsOf(shape).length > 0) continue;
    refuse(
      'invalid-option',
      say`${faulty('shape', shape)} needs a bound. Give certify ${setTo(pair[0])}, ${setTo(pair[1])} or both.`,
    );
  }
  const auto = names.includes('auto');
  // A direction counts among the shapes only where it has a name of its own, as on a grid.
  const isNamed = ({ shape }: Claim): boolean => shapeTraits[shape].axis !== undefined;
  names.push(...asked.filter(isNamed).map(({ shape }) => shape));
  const shapes = known.filter((shape) =>
    BOUND_OPTIONS[shape]
      ? boundsOf(shape).length > 0
      : names.includes(shape) || (auto && report.shapes.includes(shape)),
  );
  const claims = shapes.flatMap((shape): Claim[] => {
    if (BOUND_OPTIONS[shape]) return boundsOf(shape);
    if (shape !== 'positive') return subject.claimsOf(shape);
    const bound = { side: 1, intercept: 0, slopes: slopeNames.map(() => 0) };
    return [{ shape, order: 0, side: 1, bound }];
  });
  const kept = directionClaims((auto && report.directions) || [], known);
  for (const claim of [...asked, ...kept]) {
    const repeats = (other: Claim): boolean =>
      other.order === 1 && other.axis === claim.axis && other.side === claim.side;
    if (!claims.some(repeats)) claims.push(claim);
  }
  return { shapes, claims };
}

/** That each piece stays within the data around it. */
export function rangeClaims(shape: Shape): Claim[] {
  return [1, -1].map((side) => ({ shape, order: 0, side }));
}
