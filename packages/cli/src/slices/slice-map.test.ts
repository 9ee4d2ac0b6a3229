import { multicubic } from '@shapekeep/multivariate';
import { expect, it } from 'vitest';
import { sliceMap } from './slice-map.js';

const axes = [[0, 1, 3], [0, 1, 2, 4], [5], [0, 2, 3]];
const values = Array.from({ length: 36 }, (_, k) => (k === 0 ? NaN : Math.sin(k * k)));
const table = multicubic.build({ axes, values }, { missing: 'split' });

it.each([[[null, null, 5, 0.7]], [[null, 4, 5, null]], [[0.4, null, 5, null]]])(
  'gives the values of the table itself at %j, gaps included',
  (cut) => {
    const map = sliceMap(table, cut);
    for (const x of [0.3, 0.9, 1.7, 2.9]) {
      for (const y of [0.2, 1.1, 2.6]) {
        const free = [x, y];
        const expected = table.at(cut.map((place) => place ?? free.shift()));
        expect(map.at(x, y)).toEqual(Number.isNaN(expected) ? NaN : expect.closeTo(expected, 12));
      }
    }
  },
);
