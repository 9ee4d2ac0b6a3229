import type { Coordinate, Values } from '@shapekeep/core';
import { advise, placeIn, refuse, say, setTo } from '@shapekeep/core/authoring';
import { checkKeys, copyNumbers, isList, orTo, show } from '@shapekeep/core/internal';

/** Series on one x, from the bottom up. Give either `ys` or `thicknesses`. */
export interface StackData {
  x: ArrayLike<Coordinate>;
  /** The heights of the curves themselves, such as a band's low, middle and high. */
  ys?: readonly Values[];
  /** The amounts to pile up from 0, as in a stacked area chart. */
  thicknesses?: readonly Values[];
}

/** Both views of a stack. The one that was given is exact, and the other follows from it. */
interface Layers {
  readonly heights: Float64Array[];
  readonly thicknesses: Float64Array[];
}

function readSeries(data: StackData, name: 'ys' | 'thicknesses'): Float64Array[] {
  const given = data[name];
  if (data.ys && data.thicknesses) {
    refuse('invalid-data', 'The data have both ys and thicknesses. Give one of them.');
  }
  if (!Array.isArray(given) || given.length === 0) {
    refuse(
      'invalid-data',
      `${name} is ${show(given)}. Give either ys or thicknesses, as an array of series.`,
    );
  }
  if (!isList(data.x)) refuse('invalid-data', `x is ${show(data.x)}. Give an array.`);
  return given.map((list, k) => {
    const values = copyNumbers(`${name}[${k}]`, list, false);
    if (values.length !== data.x.length) {
      refuse(
        'length-mismatch',
        `x has ${data.x.length} values and ${name}[${k}] has ${values.length}. Give one for each x.`,
      );
    }
    return values;
  });
}

/** Checks the series. A row that one of them lacks is missing in all, so that they share knots. */
export function readLayers(data: StackData, missing: string = 'error'): Layers {
  checkKeys(data, ['x', 'ys', 'thicknesses'], 'field', 'invalid-data');
  const name = data.ys ? 'ys' : 'thicknesses';
  const series = readSeries(data, name);
  const derived = series.map((values) => values.slice());
  for (let i = 0; i < series[0].length; i++) {
    let known = -1;
    let complete = true;
    for (let k = 0; k < series.length; k++) {
      const value = series[k][i];
      if (Number.isNaN(value)) {
        if (missing === 'error') {
          refuse(
            'missing-value',
            say`${placeIn(`${name}[${k}]`, i)} is missing. Use ${setTo('missing', 'bridge')} to draw the stack across its row, or ${orTo('missing', 'split')} to leave a gap.`,
          );
        }
        complete = false;
        continue;
      }
      if (!data.ys && value < 0) {
        refuse(
          'shape-violated',
          say`${placeIn(`thicknesses[${k}]`, i, value)} is negative. Correct it, or stack gains and losses apart.`,
        );
      }
      if (data.ys && known >= 0 && value < series[known][i]) {
        refuse(
          'shape-violated',
          advise(
            say`${placeIn(`ys[${k}]`, i, value)} is below ${placeIn(`ys[${known}]`, i, series[known][i])}, so the curves would cross.`,
            say`List them from the bottom up, or give amounts to pile up as ${setTo('thicknesses')}.`,
          ),
        );
      }
      known = k;
      if (k > 0) derived[k][i] += data.ys ? -series[k - 1][i] : derived[k - 1][i];
    }
    if (!complete) for (const values of [...series, ...derived]) values[i] = NaN;
  }
  return data.ys
    ? { heights: series, thicknesses: derived }
    : { heights: derived, thicknesses: series };
}
