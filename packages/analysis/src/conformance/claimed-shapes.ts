import type { OptionsOf, ResultOf } from '@shapekeep/core';
import { shapeCertifier } from '../compare/check-shapes.js';
import type { InterpolantKind } from '../compare/study.js';
import { type Affine, firstFault, type Trial } from './suite.js';

/** The check that a result grants the shape that was named, and has each that its report claims. */
export function shapes<K extends InterpolantKind>(
  result: ResultOf<K>,
  { options }: Trial<K>,
): string | undefined {
  const claimed = result.report.shapes;
  const { shape: asked = 'auto' } = options;
  if (asked !== 'auto' && asked !== 'none' && !claimed.some((shape) => shape === asked)) {
    return `The scheme lists shape '${asked}' and was asked for it, but its report leaves it out.`;
  }
  return firstFault(claimed, (shape) => {
    const { status, witness, reason } = shapeCertifier<K>(result, options)(shape);
    if (status === 'proved' || status === 'sampled') return undefined;
    const place = witness?.y === undefined ? `x = ${witness?.x}` : `(${witness.x}, ${witness.y})`;
    return `The report claims shape '${shape}', which is ${status}${witness ? ` at ${place}` : ''}.${reason ? ` ${reason}` : ''}`;
  });
}

/** Raising the data changes what positive means, so both frames then go without it. */
export function shiftable<T extends OptionsOf<InterpolantKind>>(options: T, values: Affine): T {
  const { shape = 'auto' } = options;
  const floored = values.shift !== 0 && (shape === 'auto' || shape === 'positive');
  return floored ? { ...options, shape: 'none' } : options;
}
