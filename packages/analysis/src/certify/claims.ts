import type { Shape } from '@shapekeep/core';
import { faulty, refuse, say, setTo } from '@shapekeep/core/authoring';
import { checkOptions, isBound, readBound, readChoice, SHAPES } from '@shapekeep/core/internal';
import type { Subject } from './subject.js';
import type { CertifyOptions, Claim } from './types.js';

/**
 * The shapes that the options ask about, and the inequalities that they stand for. `reported` are
 * the shapes that `'auto'` means, and `known` those of the result's kind.
 */
export function readClaims(
  options: CertifyOptions,
  reported: readonly Shape[],
  known: readonly Shape[],
  subject: Subject,
): { shapes: Shape[]; claims: Claim[] } {
  const { slopeNames } = subject;
  checkOptions(options, ['shape', 'min', 'max']);
  const bounds = ([1, -1] as const).flatMap((side): Claim[] => {
    const name = side > 0 ? 'min' : 'max';
    if (!isBound(options[name], side)) return [];
    const [intercept, ...slopes] = readBound(name, options[name], slopeNames);
    return [{ shape: 'bounded', order: 0, side, bound: { side, intercept, slopes } }];
  });
  const names = [options.shape ?? (bounds.length > 0 ? 'none' : 'auto')].flat().map((name) => {
    if (SHAPES.includes(name as Shape) && !known.includes(name as Shape)) {
      refuse(
        'invalid-option',
        say`${faulty('shape', name)} is not defined for this kind of result. Choose from: ${known.join(', ')}.`,
      );
    }
    return readChoice('shape', name, ['auto', 'none', ...known]);
  });
  if (names.includes('bounded') && bounds.length === 0) {
    refuse(
      'invalid-option',
      say`${faulty('shape', 'bounded')} needs a bound. Give certify ${setTo('min')}, ${setTo('max')} or both.`,
    );
  }
  const shapes = known.filter((shape) =>
    shape === 'bounded'
      ? bounds.length > 0
      : names.includes(shape) || (names.includes('auto') && reported.includes(shape)),
  );
  const claims = shapes.flatMap((shape): Claim[] => {
    if (shape === 'bounded') return bounds;
    if (shape !== 'positive') return subject.claimsOf(shape);
    const bound = { side: 1, intercept: 0, slopes: slopeNames.map(() => 0) };
    return [{ shape, order: 0, side: 1, bound }];
  });
  return { shapes, claims };
}

/** That each piece stays within the data around it. */
export function rangeClaims(shape: Shape): Claim[] {
  return [1, -1].map((side) => ({ shape, order: 0, side }));
}
