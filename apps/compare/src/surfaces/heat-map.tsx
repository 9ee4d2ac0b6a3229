import type { Signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { formatNumber } from 'shapekeep/plot';
import { arrowOf } from '../controls/arrows.js';
import { SchemeHeading } from '../controls/scheme-heading.js';
import { useWidth } from '../controls/use-width.js';
import { selected } from '../state/editing.js';
import { surfaceView } from '../state/store.js';
import { viewLane } from '../worker/lane.js';
import { useJob } from '../worker/use-job.js';
import type { Probe, Spot } from './values.js';

interface MapProps {
  id: string;
  /** The place that every map marks. */
  spot: Signal<Spot | undefined>;
  probe?: Probe;
  /** Where the point that is being edited lies. */
  chosen?: Spot;
}

const percent = (share: number): string => `${100 * share}%`;
const within = (share: number): number => Math.min(1, Math.max(0, share));

/** One scheme's heat map, which the worker draws, with its value at the marked place. */
export function HeatMapView({ id, spot, probe, chosen }: MapProps): JSX.Element {
  const [body, width] = useWidth();
  const picture = useRef<HTMLDivElement>(null);
  const pad = useRef<HTMLDivElement>(null);
  const request = width > 0 ? { id, width, wires: surfaceView.value.wires } : undefined;
  const { value: map, busy } = useJob('heatMap', request);
  useLayoutEffect(() => {
    const parsed = map && new DOMParser().parseFromString(map.svg, 'image/svg+xml');
    picture.current?.replaceChildren(...(parsed ? [parsed.documentElement] : []));
  }, [map?.svg]);

  const point = ({ clientX, clientY }: PointerEvent): void => {
    const { left, bottom, width, height } = (pad.current as Element).getBoundingClientRect();
    spot.value = [within((clientX - left) / width), within((bottom - clientY) / height)];
  };
  const choose = async (): Promise<void> => {
    const answer = spot.value && (await viewLane.ask('rowNear', spot.value));
    if (answer?.value !== undefined) selected.value = answer.value;
  };
  const step = (event: KeyboardEvent): void => {
    if (event.key === 'Enter') choose();
    const arrow = arrowOf(event);
    const [across, up] = spot.value ?? [0.5, 0.5];
    if (arrow) spot.value = [within(across + arrow[0] / 100), within(up + arrow[1] / 100)];
  };
  const mark = (place?: Spot): void => {
    spot.value = place;
  };
  const at = spot.value;
  const reading = probe?.readings.find((each) => each.id === id);
  const value =
    reading && (Number.isNaN(reading.value) ? 'No value' : formatNumber(reading.value, 5));
  return (
    <section class="panel" aria-busy={busy}>
      <SchemeHeading id={id} />
      <div class="surface-body" ref={body}>
        <div class="heat-map">
          <div ref={picture} aria-hidden="true" />
          {map && (
            <div
              ref={pad}
              class="pad"
              role="application"
              // biome-ignore lint/a11y/noNoninteractiveTabindex: an application takes keys.
              tabIndex={0}
              aria-label={`Heat map of ${id}. Arrow keys read its values, and Enter chooses the nearest point.`}
              style={Object.fromEntries(Object.entries(map.frame).map(([k, v]) => [k, percent(v)]))}
              onPointerDown={point}
              onClick={choose}
              onPointerMove={point}
              onPointerLeave={({ pointerType }) => pointerType === 'mouse' && mark()}
              onFocus={() => mark(spot.value ?? [0.5, 0.5])}
              onBlur={() => mark()}
              onKeyDown={step}
            >
              {chosen && (
                <b
                  class="chosen"
                  style={{ left: percent(chosen[0]), top: percent(1 - chosen[1]) }}
                />
              )}
              {at && (
                <i style={{ left: percent(at[0]), top: percent(1 - at[1]) }}>
                  {value && <span style={{ translate: `${percent(-at[0])} 0` }}>{value}</span>}
                </i>
              )}
            </div>
          )}
        </div>
        <output aria-live={document.activeElement === pad.current ? 'polite' : 'off'}>
          {value && (
            <>
              <strong>{value}</strong> at {probe?.place}
            </>
          )}
          {reading?.broken && <b> ✗ {reading.broken} the bound</b>}
        </output>
      </div>
    </section>
  );
}
