import type { Cell, Notation } from '../types.js';
import { dateDecimals, dateFormatter, parseDate } from './iso-dates.js';
import { parseNumber } from './numbers.js';

/** A decimal number or an ISO date, as a table reads it; `undefined` for any other text. */
export function parseCell(text: string): Cell | undefined {
  const trimmed = text.trim();
  const value = parseNumber(trimmed);
  return Number.isNaN(value) ? parseDate(trimmed) : { kind: 'number', value };
}

/** The shortest text that {@link parseCell} reads as this value. */
export function formatCell(value: number, { kind, offset }: Notation): string {
  if (kind === 'number') return String(value);
  return dateFormatter(dateDecimals(value, offset), offset)(value);
}
