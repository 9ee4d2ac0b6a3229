import { expect, expectTypeOf, test } from 'vitest';
import { canKeep, directionOf, isInferred, SHAPES, type ShapeOf, shapesOf } from './shapes.js';

test('each kind has the shapes that the manual gives it, as values and as a type', () => {
  expect(shapesOf('scattered')).toEqual(['positive', 'bounded', 'between']);
  expect(shapesOf('curve').slice(3)).toEqual([
    'monotone',
    'increasing',
    'decreasing',
    'slope-bounded',
    'convex',
    'concave',
    'locally-convex',
  ]);
  expectTypeOf<ShapeOf<'scattered'>>().toEqualTypeOf<'positive' | 'bounded' | 'between'>();
  expectTypeOf<Exclude<ShapeOf<'curve'>, ShapeOf<'grid'>>>().toEqualTypeOf<
    'slope-bounded' | 'convex' | 'concave' | 'locally-convex'
  >();
});

test('the traits of each direction agree with its name', () => {
  for (const shape of SHAPES) {
    const [way, along] = shape.split('-');
    const sign = { increasing: 1, decreasing: -1 }[way] ?? 0;
    expect([0, 1].map((axis) => directionOf(shape, axis))).toEqual(
      ['x', 'y'].map((name) => ((along ?? name) === name ? sign : 0)),
    );
  }
});

test("'monotone' brings each direction, and 'between' only on a curve", () => {
  const kept = (kind) => SHAPES.filter((shape) => canKeep({ kind, shapes: ['monotone'] }, shape));
  expect(kept('curve')).toEqual(['between', 'monotone', 'increasing', 'decreasing']);
  expect(kept('grid')).toEqual(SHAPES.filter((shape) => /monotone|creasing/.test(shape)));
  expect([isInferred('between', 'curve'), isInferred('between', 'grid')]).toEqual([false, true]);
});
