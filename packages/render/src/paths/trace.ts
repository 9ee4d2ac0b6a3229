import { ShapekeepError } from '@shapekeep/core';
import { rangeOf } from '@shapekeep/core/internal';
import { fitChords } from './fit-chords.js';
import { CubicFitter } from './fit-cubics.js';
import { type Path, PathBuilder } from './path.js';
import { type DrawableCurve, type Promises, promisesOf } from './promises.js';
import { guarded, isLinear, type Scales } from './scales.js';
import { clip, pieceOf, repeat, type Span, spansOf } from './spans.js';

/** The default tolerance, as a part of the drawn height: 0.05 pixels in 500. */
const RELATIVE_TOLERANCE = 1e-4;

/** A curve as a path in its own units, from left to right. */
export interface Trace {
  readonly path: Path;
  readonly promises: Promises;
  /** The least and the greatest y of a control point. */
  readonly heights: readonly [number, number];
}

/** The curve's values, with NaN where it is not continued. */
function valuesOf(curve: DrawableCurve): (x: number) => number {
  return (x) => {
    try {
      return curve.at(x);
    } catch (error) {
      if (error instanceof ShapekeepError && error.code === 'out-of-domain') return NaN;
      throw error;
    }
  };
}

/** About the least and the greatest value: those at the ends and the thirds of each span. */
function reach(spans: Span[], f: (x: number) => number, monotone: boolean): [number, number] {
  let low = Infinity;
  let high = -Infinity;
  for (const { x0, x1, values } of spans) {
    // A monotone piece lies between its ends.
    for (let k = 0; k <= 3; k += monotone && values ? 3 : 1) {
      let y: number;
      if (k === 0) y = values ? values[0] : f(x0);
      else if (k === 3) y = values ? values[values.length - 1] : f(x1);
      else y = f(k === 1 ? x0 + (x1 - x0) / 3 : x1 - (x1 - x0) / 3);
      if (y < low) low = y;
      if (y > high) high = y;
    }
  }
  return [low, high];
}

/**
 * The segments of a curve over a range of x, within `tolerance` of it on the page. Only a linear
 * scale takes a cubic to a cubic; under any other, the curve is a mere function of the page's x.
 */
export function traceCurve(
  curve: DrawableCurve,
  [from, to]: readonly [number, number],
  scales: Scales,
  tolerance?: number,
): Trace {
  const f = valuesOf(curve);
  const pieces = curve.pieces();
  const outside = from < curve.domain[0] || to > curve.domain[1];
  const promises = promisesOf(curve, outside, pieces !== undefined);
  const own = spansOf(curve, pieces, outside && !promises.periodic);
  const all = outside && promises.periodic ? repeat(own, curve.domain, from, to) : own;
  const spans = clip(all, from, to, f);
  if (spans.length === 0)
    return { path: new PathBuilder(0).finish(), promises, heights: [NaN, NaN] };

  const checked = { x: guarded('x', scales.x), y: guarded('y', scales.y) };
  const [low, high] = reach(spans, f, promises.monotone);
  const height = Math.abs(checked.y(high) - checked.y(low));
  const onPage = tolerance ?? RELATIVE_TOLERANCE * height;
  const inData = height > 0 ? (onPage / height) * (high - low) : 0;
  const fit = (cubics: boolean): Trace => {
    const builder = new PathBuilder(spans.length);
    const fitter = new CubicFitter(builder, inData, promises);
    for (const span of spans) {
      const piece = pieceOf(span);
      if (span.x0 === span.x1) builder.line(span.x0, f(span.x0), span.x0, f(span.x0));
      else if (piece && cubics) fitter.add(piece, span);
      else fitChords(builder, f, [span.x0, span.x1], onPage, checked);
    }
    const path = builder.finish();
    return { path, promises, heights: rangeOf(path.y) };
  };
  const across = [spans[0].x0, spans[spans.length - 1].x1] as const;
  const linear = isLinear(scales.x, across) && isLinear(scales.y, [low, high]);
  const trace = fit(linear);
  // Control points may reach further than the curve, to where a scale clamps.
  return linear && pieces && !isLinear(scales.y, trace.heights) ? fit(false) : trace;
}
