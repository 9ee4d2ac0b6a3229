import { isList } from '../numeric/arrays.js';
import type { Report, StoredInterpolant } from '../scheme/common-types.js';

/** The format that `toJSON` writes. `restore` reads this one and every earlier one. */
export const FORMAT_VERSION = 1;

/** JSON has no NaN, infinity or −0, so these are stored as text. */
function encode(value: unknown): unknown {
  if (typeof value === 'number') {
    return Object.is(value, -0) ? '-0' : Number.isFinite(value) ? value : String(value);
  }
  if (isList(value)) return Array.from(value, encode);
  if (typeof value !== 'object' || value === null) return value;
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return Object.fromEntries(fields.map(([key, field]) => [key, encode(field)]));
}

/** An interpolant's fields as plain data, under the format's name and version. */
export function store<K extends string>(
  kind: K,
  report: Report,
  fields: object,
): StoredInterpolant<K> {
  return {
    format: 'shapekeep',
    version: FORMAT_VERSION,
    kind,
    report: JSON.parse(JSON.stringify(report)),
    ...(encode(fields) as object),
  };
}
