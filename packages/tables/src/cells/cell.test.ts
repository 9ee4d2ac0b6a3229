import fc from 'fast-check';
import { expect, it } from 'vitest';
import { formatCell, parseCell } from '../index.js';

it('reads every date of the years 0 to 9999 as Date writes it', () => {
  const dates = fc.date({
    min: new Date('0000-01-01'),
    max: new Date('9999-12-31'),
    noInvalidDate: true,
  });
  fc.assert(
    fc.property(dates, (date) => parseCell(date.toISOString())?.value === date.getTime()),
    { seed: 1, numRuns: 2000 },
  );
});

it.each([
  '2024-02-29',
  '0033-04-03',
  '1969-12-31T23:59:59.999',
  '2025-01-31T18:30:00Z',
  '2025-01-31T00:00:00-03:30',
  '2025-01-31T18:30:05.000123',
  '1e-7',
])('writes %s as it was read', (text) => {
  const cell = parseCell(text);
  expect(cell && formatCell(cell.value, cell)).toBe(text);
});

it.each([
  '2023-02-29',
  '2025-13-01',
  '2025-04-31',
  '2025-01-01T24:01',
  '2025-01-01T10:60',
  '2025-01-01T10:00+25:00',
  '2025-01-01T10:00:00.0000001',
  'Infinity',
  '1 000',
  '',
])('takes "%s" for neither a date nor a number', (text) => {
  expect(parseCell(text)).toBeUndefined();
});
