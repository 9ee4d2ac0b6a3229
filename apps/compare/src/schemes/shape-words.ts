import type { Shape } from 'shapekeep';

/** Each shape in plain words: what a result that keeps it does, and what one that breaks it does. */
export const SHAPE_WORDS: Record<Shape, { keeps: string; breaks: string }> = {
  positive: { keeps: 'never goes below zero', breaks: 'goes below zero' },
  bounded: { keeps: 'stays within your bounds', breaks: 'leaves your bounds' },
  between: { keeps: 'stays between the data around it', breaks: 'overshoots the data' },
  monotone: { keeps: 'never overshoots', breaks: 'overshoots the data' },
  increasing: { keeps: 'never falls', breaks: 'falls where the data do not' },
  decreasing: { keeps: 'never rises', breaks: 'rises where the data do not' },
  'increasing-x': { keeps: 'never falls along x', breaks: 'falls along x' },
  'decreasing-x': { keeps: 'never rises along x', breaks: 'rises along x' },
  'increasing-y': { keeps: 'never falls along y', breaks: 'falls along y' },
  'decreasing-y': { keeps: 'never rises along y', breaks: 'rises along y' },
  'slope-bounded': { keeps: 'keeps its slope within bounds', breaks: 'has a slope out of bounds' },
  convex: { keeps: 'only bends upward', breaks: 'bends the wrong way' },
  concave: { keeps: 'only bends downward', breaks: 'bends the wrong way' },
  'locally-convex': { keeps: 'bends only as the data do', breaks: 'bends where the data do not' },
};

export const SHAPES = Object.keys(SHAPE_WORDS) as readonly Shape[];
