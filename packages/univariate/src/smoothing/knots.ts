import { copyNumbers, faulty, placeIn, refuse, say, show } from '@shapekeep/core/authoring';
import { isList } from '@shapekeep/core/internal';
import type { Rows } from './rows.js';

const USUAL_KNOTS = 40;
const MOST_KNOTS = 10_000;
/** The narrowest interval, as a share of the domain. Rounding would swamp the bend of a narrower one. */
const NARROWEST = 1e-9;

/** The distinct x that have weight or a band, ascending. */
function distinctSites({ sites }: Rows): Float64Array {
  let ascending = true;
  for (let i = 1; i < sites.length && ascending; i++) ascending = sites[i] >= sites[i - 1];
  const sorted = ascending ? sites.slice() : sites.slice().sort();
  let count = 1;
  for (let i = 1; i < sorted.length; i++)
    if (sorted[i] > sorted[i - 1]) sorted[count++] = sorted[i];
  return sorted.subarray(0, count);
}

/** Both ends, and those of some ascending places that do not crowd a knot before them or the end. */
function spaced(start: number, places: Iterable<number>, end: number): Float64Array {
  const least = NARROWEST * (end - start);
  const knots = [start];
  for (const x of places) if (x - knots[knots.length - 1] > least && end - x > least) knots.push(x);
  return Float64Array.from([...knots, end]);
}

function listedKnots(option: unknown, [start, end]: Rows['domain']): Float64Array {
  const list = copyNumbers('knots', option, true, 'invalid-option');
  if (list.length > MOST_KNOTS)
    refuse('too-large', say`${faulty('knots')} has ${list.length}. Give ${MOST_KNOTS} at most.`);
  const fault = list.findIndex((x, i) => !Number.isFinite(x) || x <= list[i - 1]);
  if (fault >= 0) {
    refuse(
      'invalid-option',
      say`${placeIn('knots', fault, list[fault])} cannot be used. Give finite ${faulty('knots')}, strictly ascending.`,
    );
  }
  return spaced(Math.min(start, list[0] ?? start), list, Math.max(end, list.at(-1) ?? end));
}

/** The knots that the option `knots` asks for: a list, or so many quantiles of the distinct x. */
export function chooseKnots(rows: Rows, option: unknown = USUAL_KNOTS): Float64Array {
  if (isList(option)) return listedKnots(option, rows.domain);
  if (
    typeof option !== 'number' ||
    !Number.isInteger(option) ||
    option < 2 ||
    option > MOST_KNOTS
  ) {
    refuse(
      'invalid-option',
      say`${faulty('knots')} cannot be ${show(option)}. Give a whole number from 2 to ${MOST_KNOTS}, or a list of x.`,
    );
  }
  const sites = distinctSites(rows);
  const count = Math.min(option, sites.length);
  const rank = (k: number): number => Math.round((k * (sites.length - 1)) / (count - 1));
  const inner = Array.from({ length: count - 2 }, (_, k) => sites[rank(k + 1)]);
  return spaced(rows.domain[0], inner, rows.domain[1]);
}

/** The knots, and one more in the middle of each interval. */
export function halved(knots: Float64Array): Float64Array {
  const places = Array.from(knots.subarray(1)).flatMap((x, i) => [knots[i] / 2 + x / 2, x]);
  return spaced(knots[0], places, knots[knots.length - 1]);
}
