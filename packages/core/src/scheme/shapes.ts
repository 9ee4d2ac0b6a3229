import { refuse, show } from './errors.js';
import { readChoice } from './options.js';
import type { Kind, Scheme } from './scheme.js';

/** A property that a scheme can guarantee. `'bounded'` stands for the options `min` and `max`. */
export type Shape = (typeof SHAPES)[number];

/** Every shape, in the order that reports list them. */
export const SHAPES = [
  'positive',
  'bounded',
  'between',
  'monotone',
  'increasing',
  'decreasing',
  'increasing-x',
  'decreasing-x',
  'increasing-y',
  'decreasing-y',
  'convex',
  'concave',
] as const;

/**
 * Whether a scheme can guarantee a shape. One that keeps `'monotone'` keeps each direction, and on a
 * curve `'between'` too.
 */
export function canKeep({ kind, shapes }: Pick<Scheme, 'kind' | 'shapes'>, shape: Shape): boolean {
  const direction = shape.includes('creasing') && (kind === 'grid' || !shape.includes('-'));
  const implied = direction || (shape === 'between' && kind === 'curve');
  return shapes.includes(shape) || (implied && shapes.includes('monotone'));
}

/**
 * The shapes that a result must keep: those asked for, and under `'auto'` those that the data have.
 * `flaw` says why the data lack a shape, as a function that refuses them; `asked` tells it whether
 * the shape was asked for by name.
 */
export function resolveShapes(
  scheme: Pick<Scheme<Kind>, 'id' | 'kind' | 'shapes'>,
  option: unknown,
  bounded: boolean,
  flaw: (shape: Shape, asked: boolean) => (() => never) | undefined,
): Shape[] {
  const names = (Array.isArray(option) ? option : [option ?? 'auto']).map((name) =>
    readChoice('shape', name, ['auto', 'none', ...SHAPES]),
  );
  if (names.includes('none') && names.some((name) => name !== 'none')) {
    refuse('invalid-option', "shape 'none' stands alone. Leave out either it or the others.");
  }
  if (bounded) names.push('bounded');
  else if (names.includes('bounded')) {
    refuse('invalid-option', "shape 'bounded' needs a bound. Give min, max or both.");
  }
  return SHAPES.filter((shape) => {
    if (!names.includes(shape)) {
      // On a curve, 'between' is another name for 'monotone', and a report needs only one.
      const inferred = shape !== 'bounded' && (shape !== 'between' || scheme.kind !== 'curve');
      return names.includes('auto') && inferred && canKeep(scheme, shape) && !flaw(shape, false);
    }
    if (!canKeep(scheme, shape)) {
      refuse(
        'shape-unsupported',
        `Scheme ${show(scheme.id)} cannot guarantee ${shape === 'bounded' ? 'min or max' : `shape '${shape}'`}; it keeps ${scheme.shapes.join(', ') || 'no shape'}. Ask for less, or use a scheme that lists '${shape}'.`,
      );
    }
    flaw(shape, true)?.();
    return true;
  });
}
