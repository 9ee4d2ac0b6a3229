import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Shape } from 'shapekeep';
import { Check, Segmented, Select } from '../controls/choices.js';
import { CONTROLS } from '../controls/in-controls.js';
import { NumberField } from '../controls/number-field.js';
import { listCards } from '../state/catalogue.js';
import { judgement } from '../state/findings.js';
import { DUPLICATES, type Limit, MISSING } from '../state/settings.js';
import { dataset, settings } from '../state/store.js';
import { changeOptions } from './choosing.js';
import { SHAPE_WORDS, SHAPES } from './shape-words.js';

const worded = <T extends string>(rule: T): [T, string] => [
  rule,
  rule === 'error' ? 'refuse' : rule,
];

/** What to do with untidy data. */
export function Tidying(): JSX.Element {
  const { duplicates, missing } = settings.value.options;
  return (
    <div class="fields">
      <Select
        label={CONTROLS.duplicates}
        value={duplicates}
        options={DUPLICATES.map(worded)}
        onChange={(next) => changeOptions({ duplicates: next })}
      />
      <Select
        label={CONTROLS.missing}
        value={missing}
        options={MISSING.map(worded)}
        onChange={(next) => changeOptions({ missing: next })}
      />
    </div>
  );
}

function BoundFields({ end, sloped }: { end: 'min' | 'max'; sloped: boolean }): JSX.Element {
  const limit = settings.value.options[end];
  const parts: Record<string, number | undefined> =
    typeof limit === 'object' ? { ...limit } : { intercept: limit };
  const slopes = dataset.value.z ? ['slopeX', 'slopeY'] : ['slope'];
  const set = (name: string, value: number | undefined): void => {
    const next = { ...parts, [name]: value };
    const whole = Object.fromEntries(['intercept', ...slopes].map((key) => [key, next[key] ?? 0]));
    changeOptions({
      [end]: slopes.some((key) => next[key]) ? (whole as unknown as Limit) : next.intercept,
    });
  };
  const words = end === 'min' ? 'Lower bound' : 'Upper bound';
  return (
    <div class="field">
      {words}
      <NumberField
        label={words}
        placeholder="none"
        value={parts.intercept}
        onChange={(value) => set('intercept', value)}
      />
      {sloped &&
        slopes.map((name) => (
          <NumberField
            key={name}
            label={`${words}: ${name}`}
            placeholder={name}
            value={parts[name] || undefined}
            onChange={(value) => set(name, value || undefined)}
          />
        ))}
    </div>
  );
}

/** What the schemes are asked to keep. */
export function ShapeControls(): JSX.Element {
  const { shape, min, max, periodic, rescale } = settings.value.options;
  const [slopesAsked, askSlopes] = useState(false);
  const hasSlopes = typeof min === 'object' || typeof max === 'object';
  const { kind } = dataset.value;
  const named = typeof shape === 'string' ? undefined : shape;
  // On a curve 'between' is 'monotone' again, so it is shown only if a link has asked for it.
  const repeats = (each: Shape): boolean =>
    each === 'between' && kind === 'curve' && !named?.includes(each);
  const offered = SHAPES.filter(
    (each) =>
      each !== 'bounded' &&
      each !== 'slope-bounded' &&
      !repeats(each) &&
      listCards(kind, [each]).length > 0,
  );
  const judged = (): Shape[] =>
    offered.filter((each) =>
      judgement.value?.value?.some(({ certificates }) =>
        certificates.some(([name]) => name === each),
      ),
    );
  return (
    <section class="card stack">
      <h2>What to keep</h2>
      <Segmented
        label="Shapes to keep"
        value={named ? 'chosen' : (shape as 'auto' | 'none')}
        options={[
          ['auto', 'As the data'],
          ['chosen', 'Choose'],
          ['none', 'Nothing'],
        ]}
        onChange={(next) => changeOptions({ shape: next === 'chosen' ? judged() : next })}
      />
      {named ? (
        <ul class="schemes">
          {offered.map((each) => (
            <li key={each}>
              <Check
                checked={named.includes(each)}
                onChange={(on) =>
                  changeOptions({
                    shape: offered.filter((other) => (other === each ? on : named.includes(other))),
                  })
                }
              >
                {each} <small class="quiet">{SHAPE_WORDS[each].keeps}</small>
              </Check>
            </li>
          ))}
        </ul>
      ) : (
        <small class="quiet">
          {shape === 'auto'
            ? 'Each scheme keeps what it can of the shapes that the data have.'
            : 'The schemes run free, and are still judged on the data’s shapes.'}
        </small>
      )}
      <div class="fields">
        <BoundFields end="min" sloped={slopesAsked || hasSlopes} />
        <BoundFields end="max" sloped={slopesAsked || hasSlopes} />
      </div>
      <Check
        checked={slopesAsked || hasSlopes}
        onChange={(on) => {
          const level = (limit?: Limit) => (typeof limit === 'object' ? limit.intercept : limit);
          askSlopes(on);
          if (!on) changeOptions({ min: level(min), max: level(max) });
        }}
      >
        Sloping bounds
      </Check>
      {(kind === 'curve' || periodic) && (
        <Check
          checked={periodic ?? false}
          onChange={(on) => changeOptions({ periodic: on || undefined })}
        >
          Periodic <small class="quiet">the end joins the start smoothly</small>
        </Check>
      )}
      {(kind === 'scattered' || rescale !== undefined) && (
        <Select
          label="Rescale the axes"
          value={String(rescale ?? 'auto')}
          options={[
            ['auto', 'if their ranges differ widely'],
            ['true', 'yes: their units differ'],
            ['false', 'no: they share a unit'],
          ]}
          onChange={(next) =>
            changeOptions({ rescale: next === 'auto' ? undefined : next === 'true' })
          }
        />
      )}
      <Tidying />
    </section>
  );
}
