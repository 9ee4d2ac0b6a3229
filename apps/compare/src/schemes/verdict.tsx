import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { formatNumber } from 'shapekeep/plot';
import { SIGNS } from '../controls/badge.js';
import { selected } from '../state/editing.js';
import { judgement, judging } from '../state/findings.js';
import { plugins, settings } from '../state/store.js';
import { rows } from '../table/rows.js';
import type { Problem } from '../worker/protocol.js';
import { advise } from './advice.js';
import { setChosen } from './choosing.js';
import { Tidying } from './shape-controls.js';

/** A rival is worth a word when its error is below this share of the advised scheme's. */
const CLEARLY_CLOSER = 0.8;

/** Names a scheme that keeps as much as the advised one, and predicts the data clearly better. */
function Rival({ best }: { best: string }): JSX.Element | null {
  if (rows.value.some(({ stale }) => stale)) return null;
  const all = rows.value.flatMap(({ comparison }) => comparison ?? []);
  const own = all.find(({ scheme }) => scheme === best)?.holdoutError ?? NaN;
  const [rival] = all
    .filter(
      ({ holdoutError, continuity }) => holdoutError < CLEARLY_CLOSER * own && continuity !== 'C0',
    )
    .filter(({ shapes, guaranteed }) =>
      Object.entries(shapes).every(
        ([shape, { status }]) => status === 'proved' && guaranteed.some((each) => each === shape),
      ),
    )
    .sort((a, b) => a.holdoutError - b.holdoutError);
  if (!rival) return null;
  return (
    <p class="quiet">
      Also worth a look: <b>{rival.scheme}</b> keeps as much, and misses left-out points by{' '}
      {formatNumber(rival.holdoutError, 3)} against {formatNumber(own, 3)}.
    </p>
  );
}

function DataProblem({
  problem: { message, indices = [], parts = [] },
}: {
  problem: Problem;
}): JSX.Element {
  const tidied = parts.some(
    (part) => part.kind === 'way-out' && ['duplicates', 'missing'].includes(part.option),
  );
  const select = (): void => {
    selected.value = indices[0];
    document.querySelector<HTMLElement>('.point-editor input')?.focus();
  };
  return (
    <>
      <h2>These data cannot be used as they are.</h2>
      <p class="problem">{message}</p>
      {tidied && <Tidying />}
      {indices.length > 0 && (
        <button type="button" onClick={select}>
          Edit that point
        </button>
      )}
    </>
  );
}

function Words(): JSX.Element {
  if (!judgement.value) return <h2>Comparing…</h2>;
  const { value: findings = [], problem, dataset: data } = judgement.value;
  if (problem) return <DataProblem problem={problem} />;
  const { headline, reason, best, suggestion, others } = advise(findings, data);
  const lacking = new Map(findings.flatMap((finding) => [...finding.lacking]));
  return (
    <>
      {Array.from(lacking, ([shape, { message }]) => (
        <p class="problem" key={shape}>
          <b>
            The data themselves are not {shape === 'bounded' ? 'within your bounds' : shape}, so
            that is left out.
          </b>{' '}
          {message}
        </p>
      ))}
      <h2>{headline}</h2>
      <p>{reason}</p>
      {suggestion && (
        <button type="button" class="primary" onClick={() => setChosen(suggestion, true)}>
          Add {suggestion}
        </button>
      )}
      <ul>
        {others.map(({ id, status, text }) => (
          <li key={id}>
            <span class={`sign ${status}`} aria-hidden="true">
              {SIGNS[status]}
            </span>
            <span>
              <b>{id}</b> {text}
            </span>
          </li>
        ))}
      </ul>
      {best && <Rival best={best} />}
    </>
  );
}

/** For how many milliseconds an old verdict may stand without a word. */
const LONG_WAIT = 2500;

/** Says that the work takes long, and offers a way out of a custom scheme that may never return. */
function LongWait(): JSX.Element | null {
  const [long, setLong] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setLong(true), LONG_WAIT);
    return () => clearTimeout(timer);
  }, []);
  if (!long) return null;
  const custom = plugins.value
    .flatMap(({ schemes }) => schemes)
    .filter(({ id }) => settings.value.schemes.some((each) => each.id === id));
  return (
    <div class="toolbar" role="status">
      <b>Still working. What is shown is from before your last change.</b>
      {custom.map(({ id }) => (
        <button type="button" key={id} onClick={() => setChosen(id, false)}>
          Go on without {id}
        </button>
      ))}
    </div>
  );
}

/** The answer to the page's question. */
export function Verdict(): JSX.Element {
  return (
    <>
      {judging.value && judgement.value && <LongWait />}
      <section class="verdict" aria-label="Verdict" aria-live="polite" aria-busy={judging.value}>
        <Words />
      </section>
    </>
  );
}
