import { type Scheme, type Shape, shapeTraits } from '@shapekeep/core';
import { canKeep, isInferred, SHAPES } from '@shapekeep/core/internal';
import { boundedValues } from '../../conformance/rig.js';
import {
  roughAxis,
  roughSizes,
  runningSums,
  withRandomSigns,
} from '../../conformance/rough-data.js';
import { pickInteger, type Random, type Trial } from '../../conformance/suite.js';

/** Ascending points in plain arrays. */
export interface Series {
  x: number[];
  y: number[];
}

/** Unevenly spaced points that have a shape; for `'monotone'`, points of any shape. */
export function roughSeries(random: Random, shape: Shape): Series {
  const count = pickInteger(random, 5, 12);
  const x = roughAxis(random, count);
  const sizes = roughSizes(random, count);
  const { order, sign } = shapeTraits[shape];
  let y = sizes;
  if (sign === 0) y = withRandomSigns(random, sizes);
  else if (order === 1) y = runningSums(sizes, -2);
  else if (order === 2) {
    const slopes = runningSums(sizes, -pickInteger(random, 0, 32));
    y = runningSums(
      slopes.map((slope, i) => slope * (i ? x[i] - x[i - 1] : 1)),
      1,
    );
  }
  return { x, y: y.map((value) => (sign || 1) * value + 0) };
}

/** Data that touch levels on both sides, a line below, and a line above. */
function boundedTrials(random: Random): Trial<'curve'>[] {
  const { x, y } = roughSeries(random, 'positive');
  const points = x.map((at) => [at]);
  return boundedValues<'curve'>(random, points, y, ['slope']).map(({ values, options }) => ({
    data: { x, y: values },
    options,
  }));
}

/** Data whose steepest chords, up and down, are on the bounds; alone and with each shape that the scheme keeps. */
function slopeTrials(scheme: Scheme<'curve'>, random: Random): Trial<'curve'>[] {
  const companions: Shape[] = ['monotone', 'convex', 'locally-convex'];
  return [undefined, ...companions.filter((shape) => canKeep(scheme, shape))].map((other) => {
    const { x, y } = roughSeries(random, other ?? 'monotone');
    const chords = x.slice(1).map((end, i) => (y[i + 1] - y[i]) / (end - x[i]));
    const [minSlope, maxSlope] = [Math.min(...chords), Math.max(...chords)];
    return { data: { x, y }, options: { shape: other ?? 'slope-bounded', minSlope, maxSlope } };
  });
}

/** Data of each shape, under `'auto'` and with the shape by name if the scheme lists it. */
export function curveTrials(scheme: Scheme<'curve'>, random: Random): Trial<'curve'>[] {
  const inferred = SHAPES.filter((shape) => isInferred(shape, 'curve'));
  const shaped = inferred.flatMap((shape): Trial<'curve'>[] => {
    const data = roughSeries(random, shape);
    const named = canKeep(scheme, shape) ? [{ data, options: { shape } }] : [];
    return [...named, { data, options: {} }];
  });
  return [
    { data: roughSeries(random, 'monotone'), options: { shape: 'none' } },
    ...shaped,
    ...(canKeep(scheme, 'bounded') ? boundedTrials(random) : []),
    ...(canKeep(scheme, 'slope-bounded') ? slopeTrials(scheme, random) : []),
    ...(canKeep(scheme, 'locally-convex')
      ? [{ data: roughSeries(random, 'monotone'), options: { shape: 'locally-convex' as const } }]
      : []),
    // A scheme that lists only 'monotone' keeps this too, and has been tried on it above.
    ...(scheme.shapes.includes('between')
      ? [{ data: roughSeries(random, 'monotone'), options: { shape: 'between' as const } }]
      : []),
  ];
}

/** Two, three and four points: rising, falling, level, zero, and with a turn. */
export function smallestSeries(): Series[] {
  const values = [
    [1, 3],
    [2, 0],
    [5, 5],
    [0, 0],
    [0, 1, 8],
    [4, 0, 4],
    [0, 1, 3],
    [0, 0, 6, 1],
  ];
  return values.map((y) => ({ x: [0, 1, 3, 4].slice(0, y.length), y }));
}
