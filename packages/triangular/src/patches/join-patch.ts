import { refuse } from '@shapekeep/core/authoring';
import { checkOptions, readChoice, show } from '@shapekeep/core/internal';
import { driftShare } from './de-casteljau.js';
import {
  edgePoints,
  INNER,
  LABELS,
  otherCorners,
  readEdge,
  readLabelled,
  readTension,
  type TriangleEdge,
  type TriangleLabel,
  type TriangleNet,
} from './net.js';
import { netOf, patchOf, type TrianglePatch } from './triangle-patch.js';

/** What is free in the neighbour that {@link joinPatch} builds. */
export interface JoinPatchOptions {
  /** The far corner and its two neighbours: 300, 210 and 201 across t = 0; 030, 021 and 120 across s = 0; 003, 102 and 012 across w = 0. */
  points: Readonly<Partial<Record<TriangleLabel, ArrayLike<number>>>>;
  /** How much of the tangent along the edge is in the neighbour's tangent across it. Default 1. */
  xi?: number;
  /** How much of the first patch's tangent across the edge is in it. Below 0; default −1. */
  zeta?: number;
  /** The far corner's tension. Default 0. The other two are the first patch's. */
  tension?: number;
  /** The edge to join across. Default `'t'`. */
  edge?: TriangleEdge;
  /** Follows the printed rule (53), which leaves a crease. */
  published?: boolean;
}

/** The ratios of Zhu's (52): the neighbour's cross tangent is ξ·(edge tangent) + ζ·(cross tangent). */
interface Ratios {
  readonly xi: number;
  readonly zeta: number;
}

function readRatios({ xi = 1, zeta = -1 }: JoinPatchOptions): Ratios {
  if (!Number.isFinite(xi)) refuse('invalid-option', `xi is ${show(xi)}. Give a finite number.`);
  if (!(Number.isFinite(zeta) && zeta < 0)) {
    refuse(
      'invalid-option',
      `zeta is ${show(zeta)}. Give a finite number below 0, such as -1, so that the neighbour lies beyond the edge.`,
    );
  }
  return { xi, zeta };
}

/** A line of (53): base + ξ·(along − base) + ζ·(across − base). */
function reflect(
  { xi, zeta }: Ratios,
  base: Float64Array,
  along: Float64Array,
  across: Float64Array,
): Float64Array {
  return base.map((value, c) => value + (xi * (along[c] - value) + zeta * (across[c] - value)));
}

/** from + share·vector. */
function moved(from: Float64Array, share: number, vector: Float64Array): Float64Array {
  return from.map((value, c) => value + share * vector[c]);
}

/**
 * The neighbour's inner point. The tangents along an edge depend on b = P + k(λ)·(P′ − P) at each end,
 * with P the corner and P′ the next point on the edge, where the printed rule has P′ itself. So the
 * rule holds for b, which splits into a fixed part at k = ⅔ and a drift.
 */
function innerPoint(
  net: TriangleNet,
  edge: number,
  ratios: Ratios,
  published: boolean,
): { inner: Float64Array; drift: Float64Array[] } {
  const { xi, zeta } = ratios;
  const [start, end] = otherCorners(edge);
  const [first, second, third, last] = edgePoints(net, edge);
  const zero = new Float64Array(first.length);
  const own = net.drift ?? [zero, zero, zero];
  // The opposite corner's coordinate is 0 all along the edge, so its drift there is a constant.
  const onEdge = [0, 1, 2].map((corner) => (corner === start ? 1 : 0));
  const across = moved(net.points[INNER], driftShare(net, onEdge, edge), own[edge]);
  const drift = own.map((vector, corner) => moved(zero, corner === edge ? 0 : zeta, vector));
  if (published) return { inner: reflect(ratios, third, second, across), drift };

  const [fromStart, fromEnd] = [moved(second, -1, first), moved(third, -1, last)];
  drift[start] = moved(drift[start], xi, fromStart);
  drift[end] = moved(drift[end], 1 - xi - zeta, fromEnd);
  const [base, along] = [moved(last, 2 / 3, fromEnd), moved(first, 2 / 3, fromStart)];
  return { inner: reflect(ratios, base, along, across), drift };
}

/**
 * The neighbour that meets `patch` along an edge with the same tangent planes (G¹), for any tensions.
 * The two have the same point and the same normal at each (0, s, w). Where that edge has tension, the
 * neighbour's inner point moves with s and w, as in a Gregory patch. The result can be joined in turn,
 * across any edge, and that join is G¹ too.
 */
export function joinPatch(patch: TrianglePatch, options: JoinPatchOptions): TrianglePatch {
  const net = netOf('patch', patch);
  const known = ['points', 'xi', 'zeta', 'tension', 'edge', 'published'];
  checkOptions(options, known);
  const edge = readEdge(options.edge);
  const ratios = readRatios(options);
  const published = readChoice('published', options.published, [false, true]);
  const tension = net.tension.with(edge, readTension(options.tension, 1)[0]);
  const labels = LABELS.slice(3 * edge, 3 * edge + 3);
  const free = readLabelled(options.points, labels, net.points[0].length);

  const [start, end] = otherCorners(edge);
  const [first, second, third, last] = edgePoints(net, edge);
  const { inner, drift } = innerPoint(net, edge, ratios, published);
  const points = net.points.toSpliced(3 * edge, 3, ...free);
  points[3 * start + 2] = reflect(ratios, second, first, points[3 * start + 2]);
  points[3 * end + 1] = reflect(ratios, last, third, points[3 * end + 1]);
  points[INNER] = inner;
  if (![...points, ...drift].every((point) => point.every(Number.isFinite))) {
    refuse(
      'too-large',
      `With xi = ${ratios.xi} and zeta = ${ratios.zeta} the neighbour's points overflow. Give smaller ratios or coordinates.`,
    );
  }
  return patchOf({ points, tension, drift, orientation: net.orientation === 1 ? -1 : 1 });
}
