import type { DecimalMark } from '../types.js';
import { parseNumber } from './numbers.js';

/** A number as people write it. */
export interface WrittenNumber {
  /** If it is `doubtful`, the value with its mark taken for a decimal one. */
  readonly value: number;
  /** The decimal mark that it shows, or that its grouping implies. */
  readonly mark?: DecimalMark;
  /** Whether its one mark may as well group thousands, as in `1,234`. */
  readonly doubtful: boolean;
  /** The currency before the digits, with any space. */
  readonly prefix: string;
  /** The percent sign, currency or unit after the digits, with any space. */
  readonly suffix: string;
}

const CODES =
  'USD|EUR|GBP|JPY|CHF|CAD|AUD|NZD|CNY|RMB|INR|BRL|MXN|SEK|NOK|DKK|PLN|CZK|HUF|ZAR|KRW|SGD|HKD|MYR';
const CURRENCY = String.raw`[A-Z]{0,2}\p{Sc}|${CODES}|RM|Rs\.?|Rp|kr\.?|Fr\.|zł|Kč`;
const UNIT = String.raw`[\p{L}°][\p{L}°/²³·]{0,11}|\p{L}+/\p{L}+\d`;
const FORM = new RegExp(
  String.raw`^([+-]?) ?((?:${CURRENCY}) ?)?([+-]?)([.,]?\d(?:[\d.,' ]*\d)?\.?)([eEdD][+-]?\d+)?(-?)( ?(?:[%‰]|${CURRENCY}|${UNIT}))?$`,
  'u',
);
const SIGN = new RegExp(`^ ?(?:[%‰]|${CURRENCY})?$`, 'u');
const ORDINAL = /^(?:st|nd|rd|th)$/i;
const DOUBTFUL = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const UNGROUPED = /^\d*([.,]?)\d*$/;
/** Groups of three, or of two before the last as in India. */
const GROUPED = /^([1-9]\d{0,2}([.,' ])(?:(?:\d{3}\2)*|(?:\d\d\2)+)\d{3})(?:(?!\2)([.,])(\d+))?$/;
const IMPLIED: Record<string, DecimalMark | undefined> = { ',': '.', '.': ',' };
const LONGEST = 400;

/** Text with typographic minus signs, spaces and apostrophes, and full-width digits, as typed ones. */
export function plainCharacters(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  return text
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[\u2010-\u2013\u2212]/g, '-')
    .replace(/\u2019/g, "'")
    .replace(/[\u200b\u200e\u200f]/g, '')
    .replace(/\s/g, ' ');
}

/** Whether the one mark among some digits may as well group thousands, as in `1,234`. */
export function isDoubtful(digits: string): boolean {
  return DOUBTFUL.test(digits);
}

/** The number in trimmed text, with any grouping, decimal comma, currency, percent sign or unit. */
export function parseWrittenNumber(cell: string): WrittenNumber | undefined {
  if (cell.length > LONGEST) return undefined;
  const text = plainCharacters(cell).replace(/ {2,}/g, ' ');
  // Accountants put a negative amount in brackets.
  const match = FORM.exec(text.endsWith(')') ? text.replace(/^([^\d(]*)\((.*)\)$/, '$1-$2') : text);
  if (!match) return undefined;
  const [, before, prefix = '', within, digits, exponent = '', after, suffix = ''] = match;
  if (ORDINAL.test(suffix)) return undefined;
  let mark = UNGROUPED.exec(digits)?.[1];
  let plain = digits.replace(',', '.');
  if (mark === undefined) {
    const groups = GROUPED.exec(digits);
    if (!groups) return undefined;
    mark = groups[3] ?? IMPLIED[groups[2]];
    plain = `${groups[1].replaceAll(groups[2], '')}.${groups[4] ?? ''}`;
  }
  const value = parseNumber(before + within + after + plain + exponent.replace(/d/i, 'e'));
  if (Number.isNaN(value)) return undefined;
  const doubtful = !exponent && isDoubtful(digits);
  return { value, mark: (mark || undefined) as DecimalMark | undefined, doubtful, prefix, suffix };
}

/** Whether a number is followed by letters that name no currency, as in `5 mm` or `10 Yr`. */
export function hasUnit({ suffix }: WrittenNumber): boolean {
  return suffix !== '' && !SIGN.test(suffix);
}
