import { readPlace } from '@shapekeep/bases/internal';
import { refuse } from '@shapekeep/core/authoring';
import { otherCorners } from './net.js';

/** Barycentric coordinates (t, s, w): none is negative, and they sum to 1. */
export type Place = readonly number[];

/** How far from 1 the sum of the given coordinates may be. */
const SUM_SLACK = 1e-9;

/** Checks a query, and divides it by its sum. */
export function readBarycentric(t: unknown, s: unknown, w: unknown): Place {
  const place = [readPlace('t', t), readPlace('s', s), readPlace('w', w)];
  const sum = place[0] + place[1] + place[2];
  if (Math.abs(sum - 1) > SUM_SLACK) {
    refuse(
      'invalid-query',
      `t = ${t}, s = ${s} and w = ${w} sum to ${sum}. Give barycentric coordinates, with w = 1 - t - s.`,
    );
  }
  return place.map((share) => share / sum);
}

/** 1 − λ for a corner, with all its digits when λ is near 1. */
export function otherShares(place: Place, corner: number): number {
  const [next, before] = otherCorners(corner);
  return place[next] + place[before];
}

/** The corner with the largest coordinate. */
export function nearestCorner(place: Place): number {
  return place.indexOf(Math.max(place[0], place[1], place[2]));
}
