// The edges that cross one strip of cells answer only to the data and to each other, so each strip is
// tensed by itself. It ends: every test passes once the edges in it are tense enough, by a bound that
// the limited slopes keep finite, and a failed test raises the slacker of its edges by a fixed factor.

import { edgeCurve, type GridProblem } from '@shapekeep/core/authoring';
import { axesOf, type EdgeCurve, edgeIndex, heightAbove } from '@shapekeep/core/internal-surfaces';
import { STEEPEST } from './edge-slopes.js';
import { areTermsOrdered, bendOf, isTermMonotone, isTermPositive } from './edge-terms.js';
import { isLevel } from './grid-shapes.js';

const GROWTH = 1.5;

/** Two edges share their weights if they bend by so many times the least step between them. */
const CLOSE = 1021.7;

/** The edges along `axis` that start at knot `strip` of it, one on each grid line across. */
interface Strip {
  readonly problem: GridProblem;
  readonly weights: Float64Array;
  readonly axis: number;
  readonly strip: number;
  /** The edge on each line, as the weights stand. */
  readonly curves: EdgeCurve[];
}

const curveOn = ({ problem, weights, axis, strip }: Strip, line: number): EdgeCurve =>
  edgeCurve(problem, weights, axis, axis ? line : strip, axis ? strip : line);

const placeOf = ({ problem, axis, strip }: Strip, line: number): number =>
  4 * edgeIndex(problem, axis, axis ? line : strip, axis ? strip : line);

/** The test of a gap that must stay open. Limited slopes pass `STEEPEST` only by their rounding. */
function staysOpen({ first, last, leaving, arriving, weights }: EdgeCurve): boolean {
  return isTermPositive({
    first,
    last,
    leaving: Math.max(leaving, -4 * STEEPEST * first),
    arriving: Math.min(arriving, 4 * STEEPEST * last),
    weights,
  });
}

/** Whether an edge keeps the bounds, and the direction along it. */
function isSound(edges: Strip, line: number): boolean {
  const { problem, axis, strip } = edges;
  const { x, y, directions } = problem;
  const curve = edges.curves[line];
  if (Number.isNaN(curve.first + curve.last)) return true;
  if (directions[axis] && !isTermMonotone(curve, directions[axis])) return false;
  // A patch that is monotone both ways lies between its corners.
  if (directions[0] && directions[1]) return true;
  const i = axis ? line : strip;
  const j = axis ? strip : line;
  for (let side = 1; side >= -1; side -= 2) {
    const plane = side > 0 ? problem.floor : problem.ceiling;
    if (!plane) continue;
    const tilt = axis ? (y[j + 1] - y[j]) * plane.slopeY : (x[i + 1] - x[i]) * plane.slopeX;
    const open = staysOpen({
      first: Math.max(side * heightAbove(plane, x[i], y[j], curve.first), 0),
      last: Math.max(side * heightAbove(plane, x[i + 1 - axis], y[j + axis], curve.last), 0),
      leaving: side * (curve.leaving - tilt),
      arriving: side * (curve.arriving - tilt),
      weights: curve.weights,
    });
    if (!open) return false;
  }
  return true;
}

/** Of the edges on a line and on the one before it, the line of the lower; −1 if their order is free. */
function lowerLine({ problem, axis, curves }: Strip, line: number): number {
  const sign = problem.directions[1 - axis];
  if (!sign || line === 0) return -1;
  const sum =
    curves[line - 1].first + curves[line - 1].last + curves[line].first + curves[line].last;
  return Number.isNaN(sum) ? -1 : line - +(sign > 0);
}

/** With shared weights the gap between two edges is itself an edge curve, however narrow it is. */
function isOrdered(edges: Strip, line: number, shared: boolean): boolean {
  const lower = lowerLine(edges, line);
  if (lower < 0) return true;
  const low = edges.curves[lower];
  const high = edges.curves[2 * line - 1 - lower];
  if (!shared) return areTermsOrdered(low, high);
  return staysOpen({
    first: high.first - low.first,
    last: high.last - low.last,
    leaving: high.leaving - low.leaving,
    arriving: high.arriving - low.arriving,
    weights: low.weights,
  });
}

function mustShare(edges: Strip, line: number): boolean {
  const lower = lowerLine(edges, line);
  if (lower < 0) return false;
  if (isLevel(edges.problem, 1 - edges.axis)) return true;
  const low = edges.curves[lower];
  const high = edges.curves[2 * line - 1 - lower];
  const step = Math.min(high.first - low.first, high.last - low.last);
  return Math.max(bendOf(low), bendOf(high)) > CLOSE * step;
}

/** The lesser of Ball's a and b for the weights from `e` on. */
function tensionAt(weights: Float64Array, e: number): number {
  return Math.min(weights[e + 1] - weights[e], weights[e + 2] - weights[e + 3]);
}

/** Gives a run of edges the largest α, β and tension among them. */
function share(edges: Strip, from: number, to: number): void {
  const { weights } = edges;
  let [alpha, tension, beta] = [0, 0, 0];
  for (let line = from; line < to; line++) {
    const e = placeOf(edges, line);
    alpha = Math.max(alpha, weights[e]);
    beta = Math.max(beta, weights[e + 3]);
    tension = Math.max(tension, tensionAt(weights, e));
  }
  const common = [alpha, alpha + tension, beta + tension, beta];
  for (let line = from; line < to; line++) {
    weights.set(common, placeOf(edges, line));
    edges.curves[line] = curveOn(edges, line);
  }
}

function tenseStrip(edges: Strip, raised: Uint8Array): void {
  const { weights, curves } = edges;
  const lines = curves.length;
  // Run r has one set of weights, on the lines from starts[r] up to starts[r + 1].
  const starts: number[] = [];
  for (let line = 0; line < lines; line++) if (!mustShare(edges, line)) starts.push(line);
  starts.push(lines);
  for (let r = 1; r < starts.length; r++)
    if (starts[r] - starts[r - 1] > 1) share(edges, starts[r - 1], starts[r]);

  const tension = (run: number): number => tensionAt(weights, placeOf(edges, starts[run]));
  const raise = (run: number): void => {
    const before = GROWTH * tension(run);
    for (let line = starts[run]; line < starts[run + 1]; line++) {
      const e = placeOf(edges, line);
      const level = Math.max(before, weights[e] + weights[e + 3]);
      weights[e + 1] = Math.max(weights[e + 1], weights[e] + level);
      weights[e + 2] = Math.max(weights[e + 2], weights[e + 3] + level);
      curves[line] = curveOn(edges, line);
      raised[e / 4] = 1;
    }
  };
  const holds = (run: number): boolean => {
    for (let line = starts[run]; line < starts[run + 1]; line++) {
      if (!isSound(edges, line) || (line > starts[run] && !isOrdered(edges, line, true)))
        return false;
    }
    return true;
  };
  // All runs before this one hold, and are in order. Raising one of them steps back to it.
  for (let run = 0; run < starts.length - 1; ) {
    if (!holds(run)) raise(run);
    else if (isOrdered(edges, starts[run], false)) run++;
    else raise(tension(run - 1) < tension(run) ? --run : run);
  }
}

function readStrip(edges: Strip, lines: number): Strip {
  for (let line = 0; line < lines; line++) edges.curves.push(curveOn(edges, line));
  return edges;
}

function* eachStrip(problem: GridProblem, weights: Float64Array): Generator<Strip> {
  for (const axis of [0, 1]) {
    const [along, across] = axesOf(problem, axis);
    for (let strip = 0; strip < along.knots.length - 1; strip++)
      yield readStrip({ problem, weights, axis, strip, curves: [] }, across.knots.length);
  }
}

/**
 * Raises the inner `weights` of edges until every shape is proved, and marks those edges in `raised`.
 * The slopes must have been through `limitEdgeSlopes`, and monotone shapes need a = b on every edge.
 */
export function tenseEdges(problem: GridProblem, weights: Float64Array, raised: Uint8Array): void {
  if (problem.shapes.length === 0) return;
  for (const edges of eachStrip(problem, weights)) tenseStrip(edges, raised);
}

/** Whether the terms of all edges are non-negative as they stand, and so the surface too. */
export function areEdgesPositive(problem: GridProblem, weights: Float64Array): boolean {
  for (const { curves } of eachStrip(problem, weights)) {
    if (!curves.every((curve) => Number.isNaN(curve.first + curve.last) || isTermPositive(curve)))
      return false;
  }
  return true;
}
