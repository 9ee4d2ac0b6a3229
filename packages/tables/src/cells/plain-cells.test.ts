import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseDate } from './iso-dates.js';
import { parseNumber } from './numbers.js';

const RUNS = { seed: 1, numRuns: 5000 };

it('reads a decimal to the same double as Number', () => {
  const decimal = fc.stringMatching(/^[+-]?(\d{1,12}(\.\d{0,12})?|\.\d{1,18})(e-?\d\d?)?$/);
  fc.assert(
    fc.property(decimal, (text) => Object.is(parseNumber(text), Number(text))),
    RUNS,
  );
});

it.each(['', '-', '.', '+.', '1.2.3', '1-', '--1', ' 1', '0x10', '1e999'])(
  '%j is no number',
  (text) => {
    expect(parseNumber(text)).toBeNaN();
  },
);

it('reads an ISO time to the same instant as Date', () => {
  const times = fc.integer({ min: -6e13, max: 2e14 });
  const zones = fc.constantFrom('Z', '+05:30', '-11:00');
  fc.assert(
    fc.property(times, fc.constantFrom(16, 19, 21, 23), zones, (time, length, zone) => {
      const text = new Date(time).toISOString().slice(0, length) + zone;
      return parseDate(text)?.value === Date.parse(text);
    }),
    RUNS,
  );
});
