/** A floating type of C. */
export interface Precision {
  readonly type: 'double' | 'float';
  /** What ends its constants, and the names of its functions in math.h. */
  readonly suffix: string;
  readonly epsilon: number;
  /** The least number above 0. */
  readonly least: number;
  /** Sizes from the inverse of this up to it leave room for the sums and products of a cell. */
  readonly reach: number;
  /** The nearest number of this type. */
  round(value: number): number;
  /** The nearest number of this type that is not below (side 1) or not above (side −1) a value. */
  inward(value: number, side: number): number;
  /** The shortest decimal that a compiler reads as this number, which must be of this type. */
  digits(value: number): string;
}

function floatInward(value: number, side: number): number {
  const float = Float32Array.of(value);
  if (side * float[0] >= side * value) return float[0];
  // The bits of floats of one sign, zero and infinity included, count up with their size.
  new Int32Array(float.buffer)[0] += side * value > 0 ? 1 : -1;
  return float[0];
}

function floatDigits(value: number): string {
  for (let count = 6; count < 9; count++) {
    const short = Number(value.toPrecision(count));
    // A compiler rounds once and this rounds twice, so a decimal next to a tie is passed over.
    const safe = [1 - 1e-15, 1 + 1e-15].every((nudge) => Math.fround(short * nudge) === value);
    if (safe) return String(short);
  }
  return String(Number(value.toPrecision(9)));
}

/** The choices of the option `precision`. */
export const PRECISIONS: Readonly<Record<'double' | 'single', Precision>> = {
  double: {
    type: 'double',
    suffix: '',
    epsilon: Number.EPSILON,
    least: Number.MIN_VALUE,
    reach: 1e301,
    round: (value) => value,
    inward: (value) => value,
    digits: String,
  },
  single: {
    type: 'float',
    suffix: 'f',
    epsilon: 1.1920928955078125e-7,
    least: 1.401298464324817e-45,
    reach: 1e30,
    round: Math.fround,
    inward: floatInward,
    digits: floatDigits,
  },
};

/** The number of a type that is nearest to a value, as a constant of C. */
export function literal({ round, digits, suffix }: Precision, value: number): string {
  if (Number.isNaN(value)) return 'NAN';
  const rounded = round(value);
  if (!Number.isFinite(rounded)) return value > 0 ? 'INFINITY' : '-INFINITY';
  const text = digits(rounded);
  return `${text}${/[.e]/.test(text) ? '' : '.0'}${suffix}`;
}
