import { refuse } from '@shapekeep/core/authoring';
import { EPSILON } from '@shapekeep/core/internal';
import type { Place } from './barycentric.js';
import { EDGES, edgePoints, otherCorners, type TriangleEdge, type TriangleNet } from './net.js';
import { checkSpatial, netNormal } from './tangents.js';
import { netOf, type TrianglePatch } from './triangle-patch.js';

/** The worst place on the edge that two patches share. */
export interface Crease {
  /** The angle between the patches there: 0 where they are smooth, and 180 where one folds back on the other. */
  degrees: number;
  /** The first patch's name for that edge. */
  edge: TriangleEdge;
  /** The first patch's coordinates [t, s, w] of that place. */
  at: number[];
}

/** One patch's view of a shared edge: its corners at the two ends. */
interface Side {
  readonly net: TriangleNet;
  readonly ends: readonly number[];
}

interface Sample {
  /** The logarithm of the ratio of the two coordinates, which resolves both ends alike. */
  readonly odds: number;
  readonly normals: readonly number[][];
  readonly angle: number;
}

/** Edges this close, as a share of their size, are the same edge. */
const SAME = 1e-9;
/** The step in log odds between first samples: 1/64 of the edge at its middle. */
const STEP = 1 / 16;
/** An interval is halved while a normal turns by more radians than this across it. */
const TURN = 0.02;
const MAX_HALVINGS = 30;
const MAX_SAMPLES = 20_000;
/** How many of the highest peaks are refined. Rounding makes hundreds on a smooth join. */
const PEAKS = 12;

/** Accurate near 0 and π too, where an arc cosine is not. */
function angleBetween(a: readonly number[], b: readonly number[]): number {
  const length = (sign: number): number => Math.hypot(...a.map((value, c) => value + sign * b[c]));
  return 2 * Math.atan2(length(-1), length(1));
}

function placeOn({ ends }: Side, odds: number): Place {
  const place = [0, 0, 0];
  place[ends[0]] = 1 / (1 + Math.exp(odds));
  place[ends[1]] = 1 / (1 + Math.exp(-odds));
  return place;
}

/** Whether two edges have the same control points, and are more than one point. */
function samePoints(these: Float64Array[], those: Float64Array[]): boolean {
  const gap = (a: Float64Array, b: Float64Array): number =>
    Math.max(...a.map((value, c) => Math.abs(value / 2 - b[c] / 2)));
  const size = Math.max(...these.map((point) => gap(point, these[0])));
  const slack = SAME * size + 4 * EPSILON * Math.max(...these[0].map(Math.abs));
  return size > 0 && these.every((point, i) => gap(point, those[i]) <= slack);
}

function sameTensions(a: Side, b: Side): boolean {
  return a.ends.every((corner, i) => {
    const tension = a.net.tension[corner];
    return Math.abs(tension - b.net.tension[b.ends[i]]) <= SAME * (1 + tension);
  });
}

/** Climbs to the top of the peak between two places, by golden section. */
function refine(sample: (odds: number) => Sample, from: number, peak: Sample, to: number): Sample {
  let [low, best, high] = [from, peak, to];
  for (let step = 0; step < 48; step++) {
    const far = high - best.odds > best.odds - low ? high : low;
    const trial = sample(best.odds + 0.381966 * (far - best.odds));
    const worse = trial.angle > best.angle ? best : trial;
    if (worse === best) best = trial;
    if (worse.odds < best.odds) low = worse.odds;
    else high = worse.odds;
  }
  return best;
}

/** `sign` turns the second patch's normal to the side of the first's. */
function worstSample(first: Side, second: Side, sign: number): Sample {
  const sample = (odds: number): Sample => {
    const here = netNormal(first.net, placeOn(first, odds));
    const there = netNormal(second.net, placeOn(second, odds)).map((value) => sign * value);
    return { odds, normals: [here, there], angle: angleBetween(here, there) };
  };
  // A tension α acts within 1/α of its corner, so the samples go well inside that.
  const [from, to] = first.ends.map((corner) => 16 + Math.log1p(first.net.tension[corner]));
  const samples = [sample(-from)];
  const extend = (next: Sample, halvings: number): void => {
    const last = samples[samples.length - 1];
    const turns = next.normals.some((normal, i) => angleBetween(normal, last.normals[i]) > TURN);
    if (turns && halvings < MAX_HALVINGS && samples.length < MAX_SAMPLES) {
      extend(sample((last.odds + next.odds) / 2), halvings + 1);
      extend(next, halvings + 1);
    } else samples.push(next);
  };
  for (let odds = -from; odds < to; ) {
    odds += STEP * Math.min(Math.max(1, Math.abs(odds) / 2), 8);
    extend(sample(odds), 0);
  }

  const peaks = samples
    .map((peak, i) => ({ peak, left: samples[i - 1] ?? peak, right: samples[i + 1] ?? peak }))
    .filter(({ peak, left, right }) => peak.angle >= Math.max(left.angle, right.angle))
    .sort((a, b) => b.peak.angle - a.peak.angle)
    .slice(0, PEAKS)
    .map(({ peak, left, right }) => refine(sample, left.odds, peak, right.odds));
  return [sample(-Infinity), sample(Infinity), ...peaks].reduce((a, b) =>
    b.angle > a.angle ? b : a,
  );
}

/**
 * The worst angle between two patches in space along their common edge: any edge of each, run either
 * way, with the same four control points and the same two tensions. The edge is sampled more closely
 * wherever a normal turns fast, and the peaks are refined to their tops. It is a measure, not a proof.
 */
export function worstCrease(first: TrianglePatch, second: TrianglePatch): Crease {
  const [a, b] = [netOf('first', first), netOf('second', second)];
  checkSpatial(a);
  checkSpatial(b);
  const creases: Crease[] = [];
  let fault = 'no edge of the first has the four control points of an edge of the second';
  for (const [edge, name] of EDGES.entries()) {
    const here = { net: a, ends: otherCorners(edge) };
    for (const other of EDGES.keys()) {
      // Patches that face the same way run through their common edge in opposite directions.
      for (const opposed of [false, true]) {
        const turned = <T>(list: T[]): T[] => (opposed ? list.toReversed() : list);
        if (!samePoints(edgePoints(a, edge), turned(edgePoints(b, other)))) continue;
        const there = { net: b, ends: turned(otherCorners(other)) };
        if (sameTensions(here, there)) {
          const { angle, odds } = worstSample(here, there, opposed ? 1 : -1);
          creases.push({
            degrees: (180 * angle) / Math.PI,
            edge: name,
            at: [...placeOn(here, odds)],
          });
        } else {
          const [these, those] = [here, there].map(({ net, ends }) =>
            ends.map((corner) => net.tension[corner]).join(' and '),
          );
          fault = `the edge ${name} = 0 has the tensions ${these} in the first, but ${those} in the second`;
        }
      }
    }
  }
  if (creases.length === 0) {
    refuse(
      'invalid-data',
      `The patches share no edge: ${fault}. Make them equal, or build the second with joinPatch.`,
    );
  }
  return creases.reduce((worst, crease) => (crease.degrees > worst.degrees ? crease : worst));
}
