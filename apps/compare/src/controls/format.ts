import { formatCell, type Notation, type Witness } from 'shapekeep';
import { formatNumber } from 'shapekeep/plot';
import type { Dataset } from '../state/dataset.js';

const MINUTE = 60_000;

/** A place on an axis, short enough to read: a date to the minute, a number to six digits. */
export function formatPlace(value: number, axis: Notation): string {
  if (axis.kind === 'number') return formatNumber(value, 6);
  return formatCell(Math.round(value / MINUTE) * MINUTE, axis).replace(/T(\d+:\d+):00/, ' $1');
}

/** Where a shape fails and by how much, such as "reaches −1.2 at x = 3". */
export function describeWitness({ x, y, order, value }: Witness, data: Dataset): string {
  const across = `${data.x.name} = ${formatPlace(x, data.x)}`;
  const place = y === undefined ? across : `${across}, ${data.y.name} = ${formatPlace(y, data.y)}`;
  return `${order > 0 ? 'fails' : `reaches ${formatNumber(value, 4)}`} at ${place}`;
}
