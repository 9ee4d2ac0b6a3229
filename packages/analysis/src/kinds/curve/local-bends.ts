// 'locally-convex' says of each piece that it bends first as the data do at its start, and then as
// they do at its end. So it has one inflection at most, and none if the two agree.
import type { Curve, CurvePiece } from '@shapekeep/core';
import { EPSILON } from '@shapekeep/core/internal';
import { type Box, mix } from '../../certify/box.js';
import { derivativeMargin } from '../../certify/derivative-margins.js';
import { pointInside } from '../../certify/provers.js';
import { largest, sampleNoise } from '../../certify/rounding.js';
import type { Prover } from '../../certify/subject.js';
import type { Finding, SignClaim, Violation } from '../../certify/types.js';
import { type Margin, violation, Worst, worse } from '../../certify/worst.js';
import { type Chord, chordsOf, dataBends } from './data-bends.js';
import { worstCorner, worstJump } from './knot-faults.js';
import { seamStretch } from './slope-allowance.js';

/** An inflection is placed to within this share of its interval. */
const FINEST = 2 ** -44;
const SAMPLES = 64;

/** The signs that a second derivative must have all over a piece, unless its ends bend opposite ways. */
function sidesOf(first: number, second: number): number[] {
  return first || second ? [first || second] : [1, -1];
}

/** A polynomial's Bernstein coefficients before t and after it (de Casteljau). */
function split(terms: readonly number[], t: number): [number[], number[]] {
  const [before, after]: number[][] = [[], [...terms]];
  for (let end = terms.length - 1; end >= 0; end--) {
    before.push(after[0]);
    for (let k = 0; k < end; k++) after[k] = (1 - t) * after[k] + t * after[k + 1];
  }
  return [before, after];
}

/** The first place from which a polynomial is negative, if there is one. */
function firstNegative(terms: readonly number[], from: number, to: number): number | undefined {
  if (terms[0] < 0) return from;
  if (!terms.some((term) => term < 0)) return undefined;
  if (to - from <= FINEST) return terms[terms.length - 1] < 0 ? to : undefined;
  const [before, after] = split(terms, 0.5);
  const middle = (from + to) / 2;
  return firstNegative(before, from, middle) ?? firstNegative(after, middle, to);
}

const numeratorOf = ({ values, weights }: Margin): number[] =>
  values.map((value, k) => value * weights[k]);

/** The part of a margin from t to its end. */
function marginAfter(margin: Margin, t: number): Margin {
  const [, weights] = split(margin.weights, t);
  const values = split(numeratorOf(margin), t)[1].map((term, k) => term / weights[k]);
  return { ...margin, values, weights };
}

/** Proves that a curve has no inflection that its data lack. It is shown `pieces` in order. */
export function localBendProver(
  f: Curve,
  pieces: readonly CurvePiece[],
  claim: SignClaim,
): Prover<Box> {
  const chords = pieces.map(
    ({ x0, x1, values }): Chord => ({ x0, x1, y0: values[0], y1: values[values.length - 1] }),
  );
  const { ends, wraps } = dataBends(f, chords);
  const worst = new Worst();
  const marginOf = (box: Box, side: number, against: Worst): Margin | undefined => {
    const margin = derivativeMargin(box, claim, side, against);
    if (margin === 'undecided') worst.undecided = true;
    return typeof margin === 'string' ? undefined : margin;
  };
  const hold = (box: Box, side: number, from: number): void => {
    const margin = marginOf(box, side, worst);
    if (!margin) return;
    worst.search(from ? marginAfter(margin, from) : margin, ([t]) => {
      const point = pointInside(box, [mix(from, 1, t)]);
      return violation({ ...claim, side }, point, f.at(point[0], 2));
    });
  };
  const stretchOf = seamStretch(f, pieces);
  /** A corner must turn as the data do. */
  const cornerAt = (i: number): Violation | undefined => {
    if (i === 0 && !wraps) return undefined;
    const span = f.domain[1] - f.domain[0];
    const last = pieces[pieces.length - 1];
    const before = i ? pieces[i - 1] : { ...last, x0: last.x0 - span, x1: pieces[0].x0 };
    const corner = sidesOf(ends[i][0], 0)
      .map((side) => worstCorner([before, pieces[i]], { ...claim, side }, span))
      .reduce(worse);
    if (!corner) return undefined;
    const stretch = stretchOf(before.x0, before.x1) + stretchOf(pieces[i].x0, pieces[i].x1);
    return corner.excess > stretch * Math.abs(f.at(corner.x, 1)) ? corner : undefined;
  };
  let seen = 0;
  return {
    see(box) {
      const [first, second] = ends[seen++];
      if (first * second >= 0) {
        for (const side of sidesOf(first, second)) hold(box, side, 0);
        return;
      }
      // Once the piece has left its first bend, it must keep to its second.
      const margin = marginOf(box, first, new Worst());
      const turn = margin && firstNegative(numeratorOf(margin), 0, 1);
      if (turn !== undefined) hold(box, second, turn);
    },
    finding() {
      const inside = worst.finding();
      if (typeof inside !== 'string') return inside;
      const jump = worstJump(pieces, claim);
      return jump ?? pieces.map((_, i) => cornerAt(i)).reduce(worse, undefined) ?? inside;
    },
  };
}

/** The same by second differences within each interval, for a curve that has no pieces. */
export function sampleLocalBends(f: Curve, claim: SignClaim): Finding {
  const chords = chordsOf(f);
  let worst: Violation | undefined;
  dataBends(f, chords).ends.forEach(([first, second], i) => {
    const xs = Array.from({ length: SAMPLES + 1 }, (_, k) =>
      mix(chords[i].x0, chords[i].x1, k / SAMPLES),
    );
    const ys = xs.map((x) => f.at(x));
    const slopes = xs.slice(1).map((x, k) => (ys[k + 1] - ys[k]) / (x - xs[k]));
    const step = xs[1] - xs[0];
    const noise = sampleNoise(ys) + 2 * EPSILON * largest(slopes) * largest(xs);
    let sides = first * second < 0 ? [] : sidesOf(first, second);
    for (let k = 1; k < SAMPLES; k++) {
      const bend = (slopes[k] - slopes[k - 1]) / step;
      if (!(Math.abs(bend) > (4 * noise) / step / step)) continue;
      if (sides.length === 0 && second * bend > 0) sides = [second];
      const side = sides.find((each) => each * bend < 0);
      if (side) worst = worse(worst, violation({ ...claim, side }, [xs[k]], bend));
    }
  });
  return worst ?? 'sampled';
}
