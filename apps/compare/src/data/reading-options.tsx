import type { JSX } from 'preact';
import { Select } from '../controls/choices.js';
import { CONTROLS } from '../controls/in-controls.js';
import { reading, readWith, recipe } from './importing.js';
import type { Recipe } from './read-data.js';

type Options = NonNullable<Recipe['options']>;

const LISTS: readonly [keyof Options, Record<string, string>][] = [
  [
    'dateOrder',

    { dmy: 'day first (dmy)', mdy: 'month first (mdy)', ymd: 'year first (ymd)' },
  ],
  ['decimal', { '.': 'point: 1.5', ',': 'comma: 1,5' }],
  [
    'delimiter',

    { ',': 'comma', ';': 'semicolon', '\t': 'tab', '|': 'bar', ' ': 'spaces' },
  ],
  [
    'numericDates',

    { none: 'none', excel: 'excel', 'excel-1904': 'excel-1904', compact: 'compact: 20250131' },
  ],
];

const TEXTS: readonly [keyof Options, string, (text: string) => unknown][] = [
  [
    'header',

    'a number, or false',
    (text) => text !== 'false' && (Number(text) || text),
  ],
  ['missingValues', 'such as -99; n/a', (text) => text.split(/\s*;\s*/)],
  ['sheet', 'a name or a number', String],
  ['encoding', 'such as windows-1250', String],
];

function set(name: keyof Options, value: unknown): void {
  readWith({ ...recipe.value, options: { ...recipe.value.options, [name]: value } });
}

/** What settles a table that can be read in more than one way. It unfolds when reading fails. */
export function ReadingOptions(): JSX.Element {
  const { options = {} } = recipe.value;
  const wanted = reading.value?.problem !== undefined || Object.keys(options).length > 0;

  return (
    <details open={wanted}>
      <summary>How to read it</summary>
      <div class="fields">
        {LISTS.map(([name, choices]) => (
          <Select
            key={name}
            label={CONTROLS[name]}
            value={String(options[name] ?? '')}
            options={[['', 'find out'], ...Object.entries(choices)]}
            onChange={(value) => set(name, value || undefined)}
          />
        ))}
        {TEXTS.map(([name, hint, read]) => (
          <label class="field" key={name}>
            {CONTROLS[name]}
            <input
              type="text"
              placeholder={hint}
              defaultValue={[options[name] ?? ''].flat().join('; ')}
              onChange={({ currentTarget: { value } }) =>
                set(name, value.trim() ? read(value.trim()) : undefined)
              }
            />
          </label>
        ))}
      </div>
    </details>
  );
}
