import { refuse, wrapInto } from '@shapekeep/core/authoring';
import { show } from '@shapekeep/core/internal';
import { parseCell } from '@shapekeep/tables';
import type { Context } from '../context.js';
import { byAxis, readSettings } from '../flags/axis-flags.js';
import { inWords, showPoint } from '../retell.js';
import { shiftOnto } from '../sampling/listed-positions.js';
import { describeRange } from '../surfaces/sample-surface.js';
import type { NamedAxis } from '../surfaces/surface-table.js';

/** A coordinate for each fixed axis, and `null` for each of the one or two that are drawn. */
export type Cut = readonly (number | null)[];

function readCoordinate(text: string, axis: NamedAxis, period: number | undefined): number {
  const cell =
    parseCell(text) ??
    refuse(
      'invalid-option',
      `--slice for ${show(axis.name)} cannot be ${show(text)}. Give a number or an ISO date.`,
    );
  const place = cell.value + shiftOnto(axis, cell, text, '--slice');
  const [first, last] = [axis.values[0], axis.values[axis.values.length - 1]];
  if (period) return wrapInto(place, first, last, period);
  if (place >= first && place <= last) return place;
  return refuse(
    'out-of-domain',
    `--slice ${text} is outside the data, which have ${describeRange(axis)}. Give a place within them.`,
  );
}

/** The fixed axes and their places, in words. */
export function describeCut(axes: readonly NamedAxis[], cut: Cut): string {
  const places = cut.filter((place) => place !== null);
  return showPoint(
    axes.filter((_, k) => cut[k] !== null),
    places,
  );
}

/** What `--slice` fixes. Of the other axes the first two are drawn, and the rest held at their middle line. */
export function chooseCut(
  context: Context,
  texts: readonly string[] | undefined,
  axes: readonly NamedAxis[],
  periods: readonly (number | undefined)[],
): Cut {
  const given = byAxis('--slice', readSettings('--slice', texts, 'mach=0.8'), axes);
  const drawn = axes.filter(({ values }, k) => !given.has(k) && values.length > 1).slice(0, 2);
  if (drawn.length === 0) {
    refuse(
      'invalid-option',
      'No axis is left to draw. Leave one out of --slice for a curve, or two for a map.',
    );
  }
  const cut = axes.map((axis, k) => {
    const text = given.get(k);
    if (text !== undefined) return readCoordinate(text, axis, periods[k]);
    return drawn.includes(axis) ? null : axis.values[(axis.values.length - 1) >> 1];
  });
  if (given.size + drawn.length < axes.length) {
    const over = inWords(drawn.map(({ name }) => show(name)));
    context.note(
      `Drew the slice over ${over} at ${describeCut(axes, cut)}. Choose another with --slice COLUMN=PLACE.`,
    );
  }
  return cut;
}
