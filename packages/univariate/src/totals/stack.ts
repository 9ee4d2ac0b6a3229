import { bernsteinProduct } from '@shapekeep/bases';
import {
  type Coordinate,
  type Curve,
  type CurveOptions,
  type CurvePiece,
  type Phrase,
  type PlacePart,
  type Scheme,
  ShapekeepError,
} from '@shapekeep/core';
import {
  faulty,
  placeIn,
  readSlopeBounds,
  refuse,
  say,
  setTo,
  without,
} from '@shapekeep/core/authoring';
import {
  checkOptions,
  enableBatchLoops,
  readCoordinate,
  readCoordinates,
  reword,
  show,
} from '@shapekeep/core/internal';
import { linear } from '../schemes/linear.js';
import { tension } from '../schemes/tension.js';
import { readLayers, type StackData } from './stack-data.js';

/** `shape` and `parameters` apply to each thickness, and `min` to the lowest curve. */
export interface StackOptions extends Omit<CurveOptions, 'max' | 'minSlope' | 'maxSlope'> {
  /** Any scheme that keeps `'positive'`; `tension` by default. */
  scheme?: Scheme<'curve'>;
}

/** One curve of a stack: the one below it, plus a thickness. */
export interface StackedCurve
  extends Pick<Curve, 'domain' | 'at' | 'integral' | 'knots' | 'pieces'> {
  readonly kind?: 'stacked-curve';
  evaluate(xs: ArrayLike<Coordinate>, options?: { order?: number }): Float64Array;
  /** Its height over the curve below, which is never negative; for the lowest curve, over 0. */
  readonly thickness: Curve;
}

function addPieces(a: CurvePiece, b: CurvePiece): CurvePiece {
  const [[topA, bottomA], [topB, bottomB]] = [a, b].map(({ values, weights }) => {
    const scaled = weights.map((weight) => weight / Math.max(...weights));
    return [values.map((value, k) => value * scaled[k]), scaled];
  });
  if (String(a.weights) === String(b.weights))
    return { ...a, values: a.values.map((value, k) => value + b.values[k]) };
  const [first, second] = [bernsteinProduct(topA, bottomB), bernsteinProduct(topB, bottomA)];
  const weights = bernsteinProduct(bottomA, bottomB);
  return { ...a, values: weights.map((weight, k) => (first[k] + second[k]) / weight), weights };
}

/** Adding a number that is not negative never lowers a double, so the curves cannot cross by rounding. */
function pileOn(below: StackedCurve | undefined, thickness: Curve, data: Curve): StackedCurve {
  const knots = thickness.knots();
  const exact = new Map<number, number>();
  const curve: StackedCurve = {
    kind: 'stacked-curve',
    thickness,
    domain: thickness.domain,
    knots: () => thickness.knots(),
    at(place, order = 0) {
      const x = readCoordinate('x', place);
      return (
        (order === 0 ? exact.get(x) : undefined) ??
        thickness.at(x, order) + (below?.at(x, order) ?? 0)
      );
    },
    evaluate(places, options = {}) {
      checkOptions(options, ['order']);
      const xs = readCoordinates('xs', places);
      const [values, under] = [thickness.evaluate(xs, options), below?.evaluate(xs, options)];
      for (let j = 0; under && j < xs.length; j++) values[j] += under[j];
      for (let j = 0; exact.size > 0 && !options.order && j < xs.length; j++)
        values[j] = exact.get(xs[j]) ?? values[j];
      return values;
    },
    integral: (a, b) => thickness.integral(a, b) + (below?.integral(a, b) ?? 0),
    pieces() {
      const [own, under] = [thickness.pieces(), below?.pieces()];
      return own && under ? own.map((piece, i) => addPieces(under[i], piece)) : own;
    },
  };
  // Taking a thickness off and adding it again can round, and a knot must return its own value.
  const [sums, given] = [curve.evaluate(knots), data.evaluate(knots)];
  for (let i = 0; i < knots.length; i++) if (sums[i] !== given[i]) exact.set(knots[i], given[i]);
  return curve;
}

/** Runs a build, and has its refusal of `y[i]` speak of the caller's own series. */
function naming(describe: (place: PlacePart) => Phrase, build: () => Curve): Curve {
  try {
    return build();
  } catch (error) {
    if (!(error instanceof ShapekeepError) || error.indices.length === 0) throw error;
    const message = reword(error, (part) =>
      part.kind === 'place' && part.array === 'y' ? describe(part) : undefined,
    );
    return refuse(error.code, message, ...error.indices);
  }
}

/** Curves that never cross, from the bottom up: each thickness is interpolated as non-negative. */
export function stack(data: StackData, options: StackOptions = {}): StackedCurve[] {
  const { scheme = tension, min, ...shared } = options ?? {};
  if ((options as CurveOptions)?.max !== undefined) {
    refuse(
      'shape-unsupported',
      say`A stack cannot guarantee ${faulty('max')}, since its thicknesses are built apart. Leave it out. For a ceiling in place of a floor, stack the distances of the curves below it, set ${setTo('min')} to 0, and subtract the results from it.`,
    );
  }
  if (scheme?.kind !== 'curve')
    refuse('invalid-option', `scheme cannot be ${show(scheme)}. Give a curve Scheme.`);
  if (readSlopeBounds(shared as CurveOptions).length > 0) {
    refuse(
      'shape-unsupported',
      say`A stack cannot guarantee ${faulty('minSlope')} or ${faulty('maxSlope')}, since its thicknesses are built apart. Leave them out.`,
    );
  }
  enableBatchLoops();
  const { heights, thicknesses } = readLayers(data, shared.missing);
  const { x, ys } = data;
  const positive = [
    ...[shared.shape ?? 'auto'].flat().filter((name) => name !== 'none'),
    'positive' as const,
  ];
  const { duplicates, missing, maxGap, periodic } = shared;
  const curves: StackedCurve[] = [];
  thicknesses.forEach((y, k) => {
    const isFloor = k === 0 && ys !== undefined;
    const series = ({ index, value }: PlacePart): Phrase =>
      placeIn(`${ys ? 'ys' : 'thicknesses'}[${k}]`, index, value);
    const describe = (place: PlacePart): Phrase => {
      if (!ys || isFloor) return series(place);
      const [upper, lower] = [k, k - 1].map((level) => placeIn(`ys[${level}]`, place.index));
      return say`${upper} − ${lower}${place.value === undefined ? '' : ` = ${place.value}`}`;
    };
    const rules = {
      ...shared,
      min: k === 0 ? min : undefined,
      shape: isFloor ? shared.shape : positive,
    };
    const thickness = naming(describe, () => scheme.build({ x, y }, rules));
    if (!isFloor && !thickness.report.shapes.includes('positive')) {
      refuse(
        'shape-unsupported',
        say`Scheme '${scheme.id}' does not guarantee 'positive' with these options, so the curves could cross. Leave out ${without('published')}, or use another scheme.`,
      );
    }
    const given = naming(series, () =>
      linear.build({ x, y: heights[k] }, { duplicates, missing, maxGap, periodic, shape: 'none' }),
    );
    curves.push(pileOn(curves[k - 1], thickness, given));
  });
  return curves;
}
