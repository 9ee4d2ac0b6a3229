import type { JSX } from 'preact';
import { formatNumber } from 'shapekeep/plot';
import type { SurfaceKey } from './setting.js';

interface KeyProps {
  of: SurfaceKey;
  /** What the colours stand for. */
  name: string;
  /** In 3D, overshoots and wrong slopes have only their crosses, and many data have no dots. */
  solid: boolean;
}

/** The scale of colours that all panels share, and the meaning of their marks. */
export function ColourKey({ of, name, solid }: KeyProps): JSX.Element {
  const { levels, range, dots, dottedIn3d, beyond, overshoot, astray } = of;
  const labels = levels.heights.map((height) => formatNumber(height));
  const every = Math.ceil(
    (Math.max(1, ...labels.map(({ length }) => length)) * labels.length) / 36,
  );
  const marks = [
    [
      'dot',
      (solid ? dottedIn3d : dots !== 'none') && (dots === 'all' ? 'data' : 'some of the data'),
    ],
    ['beyond', beyond.join(' or ')],
    ['overshoot', overshoot && !solid && 'beyond the data around it'],
    ['astray', astray && !solid && 'wrong slope'],
    ['cross', (overshoot || astray || beyond.length > 0) && 'counterexample'],
  ] as const;
  return (
    <div class="colour-key">
      <div>
        {name}{' '}
        <span class="quiet">
          (data from {formatNumber(range[0], 6)} to {formatNumber(range[1], 6)})
        </span>
        <div class="bands" aria-hidden="true">
          {levels.colours.map((background, k) => (
            <i key={k} style={{ background }}>
              {k % every === 0 && <span>{labels[k]}</span>}
            </i>
          ))}
        </div>
      </div>
      <ul>
        {marks.map(
          ([mark, text]) =>
            text && (
              <li key={mark}>
                <i class={mark} aria-hidden="true" />
                {text}
              </li>
            ),
        )}
      </ul>
    </div>
  );
}
