import { pickInteger, type Random } from './suite.js';

/** The total after each step. */
export function runningSums(steps: readonly number[], start: number): number[] {
  let sum = start;
  return steps.map((step) => {
    sum += step;
    return sum;
  });
}

/** Sizes from 1/64 to 64, a fifth of them 0: the cliffs and flats on which shapes are lost. */
export function roughSizes(random: Random, count: number): number[] {
  return Array.from({ length: count }, () =>
    random() < 0.2 ? 0 : Math.round(2 ** (12 * random())) / 64,
  );
}

/** Ascending whole numbers, from 1 to 16 apart. */
export function roughAxis(random: Random, count: number): number[] {
  const widths = Array.from({ length: count }, () => Math.round(2 ** (4 * random())));
  return runningSums(widths, -pickInteger(random, 0, 20));
}

/** The sizes, of which about half are made negative. */
export function withRandomSigns(random: Random, sizes: readonly number[]): number[] {
  return sizes.map((size) => (random() < 0.5 ? 0 - size : size));
}
