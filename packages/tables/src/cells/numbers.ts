const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
const NUMBER_LIKE = /^(?:\p{L}{1,3}\.?[\s\p{Sc}])?[^\p{L}\p{N}]*\p{N}/u;

/** An ordinal, a time, a range, a version, a serial number or a phrase. */
const LABEL = /^\d+(?:st|nd|rd|th)\b|\d[-–:]\d|\d\.\d{1,2}\.\d|^#|\p{L}{2}\s+\p{L}{2}/iu;
/** A whole number of this many digits, and its power of ten, are exact doubles. */
const EXACT_DIGITS = 15;
const [PLUS, MINUS, POINT, ZERO] = Array.from('+-.0', (sign) => sign.charCodeAt(0));

function parseInFull(text: string): number {
  const value = DECIMAL.test(text) ? Number(text) : NaN;
  return Number.isFinite(value) ? value : NaN;
}

/**
 * A finite decimal number, or NaN. Unlike `Number`, it takes no blanks, `0x10` or `Infinity`.
 * A short one is a quotient of two exact doubles, which is rounded once, just as `Number` rounds.
 */
export function parseNumber(text: string): number {
  if (text === '') return NaN;
  const sign = text.charCodeAt(0);
  let whole = 0;
  let digits = 0;
  let divisor = 0;
  for (let i = sign === MINUS || sign === PLUS ? 1 : 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code >= ZERO && code <= ZERO + 9 && digits++ < EXACT_DIGITS) {
      whole = 10 * whole + (code - ZERO);
      divisor *= 10;
    } else if (code === POINT && divisor === 0) divisor = 1;
    else return parseInFull(text);
  }
  return digits === 0 ? NaN : (sign === MINUS ? -whole : whole) / (divisor || 1);
}

/** Whether text may be a number in some other notation, such as `1,5`, `12 %` or `USD 3`. */
export function looksLikeNumber(text: string): boolean {
  return NUMBER_LIKE.test(text) && !LABEL.test(text);
}
