import { refuse, show } from './errors.js';
import { readChoice } from './options.js';
import { faulty, say, setTo } from './phrases.js';
import type { Kind, Scheme } from './scheme.js';

/** What a shape says of a result. */
export interface ShapeTraits {
  /** What it restricts: 0 for values, 1 for slopes, 2 for second derivatives. */
  readonly order: 0 | 1 | 2;
  /** The sign that it gives them everywhere; 0 if their limits come from the data or from options. */
  readonly sign: 1 | 0 | -1;
  /** The one axis that it speaks of: 0 for x, 1 for y. Without it, it speaks of every axis. */
  readonly axis?: number;
  /** The kinds of result for which it has a meaning. */
  readonly kinds: readonly Kind[];
  /** Whether `'auto'` keeps it when the data have it. */
  readonly auto: boolean;
}

// A new shape is a row here, a rule in each of its kinds, and a claim in `certify`.
const TABLE = {
  positive: { order: 0, sign: 1, kinds: ['curve', 'grid', 'scattered', 'ndgrid'], auto: true },
  bounded: { order: 0, sign: 0, kinds: ['curve', 'grid', 'scattered', 'ndgrid'], auto: false },
  between: { order: 0, sign: 0, kinds: ['curve', 'grid', 'scattered', 'ndgrid'], auto: true },
  monotone: { order: 1, sign: 0, kinds: ['curve', 'grid', 'ndgrid'], auto: true },
  increasing: { order: 1, sign: 1, kinds: ['curve', 'grid', 'ndgrid'], auto: true },
  decreasing: { order: 1, sign: -1, kinds: ['curve', 'grid', 'ndgrid'], auto: true },
  'increasing-x': { order: 1, sign: 1, axis: 0, kinds: ['grid'], auto: true },
  'decreasing-x': { order: 1, sign: -1, axis: 0, kinds: ['grid'], auto: true },
  'increasing-y': { order: 1, sign: 1, axis: 1, kinds: ['grid'], auto: true },
  'decreasing-y': { order: 1, sign: -1, axis: 1, kinds: ['grid'], auto: true },
  'slope-bounded': { order: 1, sign: 0, kinds: ['curve'], auto: false },
  convex: { order: 2, sign: 1, kinds: ['curve'], auto: true },
  concave: { order: 2, sign: -1, kinds: ['curve'], auto: true },
  'locally-convex': { order: 2, sign: 0, kinds: ['curve'], auto: false },
} as const;

/**
 * A property that a scheme can guarantee. `'bounded'` stands for the options `min` and `max`, and
 * `'slope-bounded'` for `minSlope` and `maxSlope`.
 */
export type Shape = keyof typeof TABLE;

/** The shapes that have a meaning for a result of kind `K`. */
export type ShapeOf<K extends Kind> = {
  [S in Shape]: K extends (typeof TABLE)[S]['kinds'][number] ? S : never;
}[Shape];

/** What each shape says, in the order that reports list them. */
export const shapeTraits: Readonly<Record<Shape, ShapeTraits>> = TABLE;

/** Every shape, in the order that reports list them. */
export const SHAPES = /* @__PURE__ */ Object.keys(shapeTraits) as readonly Shape[];

/** The shapes that stand for a pair of options: the lower bound, and the upper. */
export const BOUND_OPTIONS: Readonly<Partial<Record<string, readonly [string, string]>>> = {
  bounded: ['min', 'max'],
  'slope-bounded': ['minSlope', 'maxSlope'],
};

/** The shapes that have a meaning for one kind of result. */
export function shapesOf(kind: Kind): Shape[] {
  return SHAPES.filter((shape) => shapeTraits[shape].kinds.includes(kind));
}

/** The sign that a shape gives the slope along an axis, or 0 if it gives none. */
export function directionOf(shape: Shape, along: number = 0): number {
  const { order, sign, axis = along } = shapeTraits[shape];
  return order === 1 && axis === along ? sign : 0;
}

/** On a curve, `'between'` is another name for `'monotone'`. */
export function meaningOf(shape: Shape, kind: Kind): Shape {
  return shape === 'between' && kind === 'curve' ? 'monotone' : shape;
}

/** Whether `'auto'` looks for a shape in data of one kind. It leaves out second names. */
export function isInferred(shape: Shape, kind: Kind): boolean {
  const { auto, kinds } = shapeTraits[shape];
  return auto && kinds.includes(kind) && meaningOf(shape, kind) === shape;
}

/** Whether a scheme can guarantee a shape. One that keeps `'monotone'` keeps each direction. */
export function canKeep({ kind, shapes }: Pick<Scheme, 'kind' | 'shapes'>, shape: Shape): boolean {
  const { axis, kinds } = shapeTraits[shape];
  const direction = directionOf(shape, axis) && (axis === undefined || kinds.includes(kind));
  return shapes.includes(shape) || shapes.includes(direction ? 'monotone' : meaningOf(shape, kind));
}

/** Refuses a shape that was named with neither of the options that it stands for. */
export function refuseUnbounded(shape: Shape, pair: readonly [string, string]): never {
  refuse(
    'invalid-option',
    say`${faulty('shape', shape)} needs a bound. Give ${setTo(pair[0])}, ${setTo(pair[1])} or both.`,
  );
}

type Keeper = Pick<Scheme<Kind>, 'id' | 'kind' | 'shapes'>;

/** For each scheme, the shapes that `'auto'` looks for on its behalf. They are worked out once. */
const inferable = /* @__PURE__ */ new WeakMap<Keeper, readonly Shape[]>();

/**
 * The shapes that a result must keep: those asked for, and under `'auto'` those that the data have.
 * `flaw` says why the data lack a shape, as a function that refuses them; `asked` tells it whether
 * the shape was asked for by name. `bounded` and `slopeBounded` say whether such bounds were given.
 */
export function resolveShapes(
  scheme: Keeper,
  option: unknown,
  bounded: boolean,
  flaw: (shape: Shape, asked: boolean) => (() => never) | undefined,
  slopeBounded?: boolean,
): Shape[] {
  let candidates = inferable.get(scheme);
  if (!candidates) {
    candidates = SHAPES.filter((shape) => isInferred(shape, scheme.kind) && canKeep(scheme, shape));
    inferable.set(scheme, candidates);
  }
  const found = (shape: Shape): boolean => !flaw(shape, false);
  if (option === undefined && !bounded && !slopeBounded) return candidates.filter(found);
  const names = (Array.isArray(option) ? option : [option ?? 'auto']).map((name) =>
    readChoice('shape', name, ['auto', 'none', ...SHAPES]),
  );
  if (names.includes('none') && names.some((name) => name !== 'none')) {
    refuse(
      'invalid-option',
      say`${faulty('shape', 'none')} stands alone. Leave out either it or the others.`,
    );
  }
  return SHAPES.filter((shape) => {
    const given = shape === 'bounded' ? bounded : shape === 'slope-bounded' && slopeBounded;
    if (!given && !names.includes(shape)) {
      return names.includes('auto') && candidates.includes(shape) && found(shape);
    }
    const pair = BOUND_OPTIONS[shape];
    if (!given && pair && shapeTraits[shape].kinds.includes(scheme.kind))
      refuseUnbounded(shape, pair);
    if (!canKeep(scheme, shape)) {
      refuse(
        'shape-unsupported',
        say`Scheme ${show(scheme.id)} cannot guarantee ${pair ? say`${faulty(pair[0])} or ${faulty(pair[1])}` : faulty('shape', shape)}; it keeps ${scheme.shapes.join(', ') || 'no shape'}. Ask for less, or use a scheme that lists '${shape}'.`,
      );
    }
    flaw(shape, true)?.();
    return true;
  });
}
