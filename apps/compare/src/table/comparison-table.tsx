import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Comparison } from 'shapekeep';
import { formatNumber } from 'shapekeep/plot';
import { Badge } from '../controls/badge.js';
import { Check } from '../controls/choices.js';
import { Download } from '../controls/download.js';
import { setChosen } from '../schemes/choosing.js';
import { settings } from '../state/store.js';
import { FIGURES, type SortKey, sortRows, tableCsv } from './columns.js';
import { keepMeasuring, type Row, rows } from './rows.js';

const HEADINGS: readonly (readonly [SortKey, string, string?])[] = [
  ['scheme', 'Scheme'],
  ['shapes', 'Shapes', 'Sorts by how many are violated.'],
  ['continuity', 'Smooth', 'C0 may have corners, C1 has none, and C2 also bends without jumps.'],
  ...FIGURES,
];

/** Only the shapes that are not proved are named, so that the eye finds them. */
function Shapes({ shapes }: Pick<Comparison, 'shapes'>): JSX.Element {
  const all = Object.entries(shapes);
  const unproved = all.filter(([, { status }]) => status !== 'proved');
  return (
    <div class="badges">
      {all.length > 0 && unproved.length === 0 && <Badge status="proved">all proved</Badge>}
      {unproved.map(([shape, { status }]) => (
        <Badge key={shape} status={status} title={status}>
          {shape}
          <span class="unseen"> {status}</span>
        </Badge>
      ))}
    </div>
  );
}

function TableRow({ row: { id, comparison, error, stale } }: { row: Row }): JSX.Element {
  const choice = settings.value.schemes.find((each) => each.id === id);
  return (
    <tr class={stale ? 'stale' : undefined}>
      <th scope="row">
        <Check checked={choice !== undefined} onChange={(on) => setChosen(id, on)}>
          {' '}
          {id} {choice?.published && <span class="tag">as published</span>}
        </Check>
      </th>
      <td>
        {comparison && <Shapes shapes={comparison.shapes} />}
        {error && <span class="quiet">{error}</span>}
      </td>
      <td>{comparison?.continuity}</td>
      {FIGURES.map(([key]) => {
        const value = comparison?.[key] ?? NaN;
        const text = key.endsWith('Time')
          ? value < 0.1
            ? '< 0.1'
            : value.toFixed(1)
          : formatNumber(value, 3);
        return <td key={key}>{Number.isNaN(value) ? '–' : text}</td>;
      })}
    </tr>
  );
}

/** The table from `compare`, for every scheme of the data's kind. */
export function ComparisonTable(): JSX.Element {
  const [sort, setSort] = useState<{ key: SortKey; direction: number }>();
  useEffect(keepMeasuring, []);
  const all = sort ? sortRows(rows.value, sort.key, sort.direction) : rows.value;
  const done = all.filter(({ stale }) => !stale);
  const busy = done.length < all.length;
  return (
    <section class="card stack">
      <div class="toolbar">
        <h2>Every scheme, measured</h2>
        <span class="quiet">{busy && `Measuring: ${done.length} of ${all.length}…`}</span>
        <span class="far">
          <Download file="comparison.csv" make={() => tableCsv(done)}>
            Table as CSV
          </Download>
        </span>
      </div>
      <div class="scroller">
        <table aria-busy={busy}>
          <thead>
            <tr>
              {HEADINGS.map(([key, text, meaning]) => {
                const direction = sort?.key === key ? sort.direction : 0;
                const order = (['descending', undefined, 'ascending'] as const)[direction + 1];
                return (
                  <th key={key} scope="col" aria-sort={order}>
                    <button
                      type="button"
                      class="plain"
                      title={meaning}
                      onClick={() => setSort({ key, direction: -direction || 1 })}
                    >
                      {text}
                      <span aria-hidden="true">{['↓', '↕', '↑'][direction + 1]}</span>
                    </button>
                  </th>
                );
              })}
            </tr>
          </thead>
          <tbody>
            {all.map((row) => (
              <TableRow key={row.id} row={row} />
            ))}
          </tbody>
        </table>
      </div>
      <p class="quiet">
        A shape is proved unless it is named: ✗ violated, ~ holds where sampled, ? undecided. Error
        is the typical miss at points that were left out, and roughness is the bending energy: lower
        is better for both. C0 may have corners, C1 has none, and C2 also bends without jumps.
      </p>
    </section>
  );
}
