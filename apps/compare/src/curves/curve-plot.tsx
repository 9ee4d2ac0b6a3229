import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { formatNumber } from 'shapekeep/plot';
import { formatPlace } from '../controls/format.js';
import { selected } from '../state/editing.js';
import { useJob } from '../worker/use-job.js';
import { drawPlot, quantityName, type Scene } from './draw-plot.js';
import { MARGIN, toPixel } from './frame.js';
import { pointerX, press, pressKey, sweep, togglePoint, xAt } from './gestures.js';
import type { probeCurves } from './trace-curves.js';
import { zoomBy } from './zoom.js';

const probe = signal<ReturnType<typeof probeCurves> | undefined>(undefined);

/** Asks, once for all the plots, for the values under the pointer. */
export function Prober(): null {
  const { value } = useJob('probeCurves', pointerX.value);
  const shown = pointerX.value === undefined ? undefined : value;
  useLayoutEffect(() => {
    probe.value = shown;
  }, [shown]);
  return null;
}

function Pointer({ scene: { frame, data, order, curves } }: { scene: Scene }): JSX.Element | null {
  const upright = { top: `${MARGIN.top}px`, bottom: `${MARGIN.bottom}px` };
  if (sweep.value) {
    const [left, right] = sweep.value.map((x) => toPixel(frame, 'x', x));
    return (
      <div class="sweep" style={{ ...upright, left: `${left}px`, width: `${right - left}px` }} />
    );
  }
  const { x = NaN, values } = probe.value ?? {};
  if (!values?.size || !(x >= frame.x[0] && x <= frame.x[1])) return null;
  const left = toPixel(frame, 'x', x);
  const side =
    left < (frame.width + frame.left) / 2
      ? { left: `${left + 10}px` }
      : { right: `${frame.width - left + 10}px` };
  return (
    <>
      <div class="crosshair" style={{ ...upright, left: `${left}px` }} />
      <div class="readout" style={{ top: upright.top, ...side }}>
        <div class="quiet">at {formatPlace(x, data.x)}</div>
        {curves.map(({ drawing: { id } }) => {
          const value = values.get(id)?.[order] ?? NaN;
          return (
            <div key={id}>
              {curves.length > 1 && `${id} `}
              <b>{Number.isNaN(value) ? 'no value' : formatNumber(value, 5)}</b>
            </div>
          );
        })}
      </div>
    </>
  );
}

/** Targets over the points. They give the cursor, and keep a finger from scrolling the page. */
function Handles({ scene: { frame, data, rows } }: { scene: Scene }): JSX.Element {
  return (
    <>
      {rows.map((row) => (
        <span
          key={row}
          class={row === selected.value ? 'handle selected' : 'handle'}
          style={{
            left: `${toPixel(frame, 'x', data.x.values[row])}px`,
            top: `${toPixel(frame, 'y', data.y.values[row])}px`,
          }}
        />
      ))}
    </>
  );
}

/** One plot. The picture is drawn afresh for each scene, inside an element that keeps the focus. */
export function CurvePlot({ scene, name }: { scene: Scene; name: string }): JSX.Element {
  const { frame, data, order, rows } = scene;
  const picture = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => picture.current?.replaceChildren(drawPlot(scene)), [scene]);
  return (
    <div
      class="plot"
      role="application"
      aria-label={`${name}: ${quantityName(data, order)}`}
      aria-describedby="plot-keys"
      tabIndex={order === 0 ? 0 : undefined}
      style={{ height: `${frame.height}px` }}
      onPointerDown={(event) => press(event, frame, rows)}
      onPointerMove={(event) => {
        pointerX.value = xAt(event, frame);
      }}
      onPointerLeave={({ pointerType }) => {
        if (pointerType !== 'touch') pointerX.value = undefined;
      }}
      onBlur={() => {
        pointerX.value = undefined;
      }}
      onDblClick={(event) => order === 0 && togglePoint(event, frame, rows)}
      onKeyDown={(event) => pressKey(event, frame)}
      onWheel={(event) => {
        if (!event.ctrlKey) return;
        event.preventDefault();
        zoomBy(event.deltaY > 0 ? 1.2 : 1 / 1.2, xAt(event, frame));
      }}
    >
      <div class="picture" ref={picture} />
      <Handles scene={scene} />
      <Pointer scene={scene} />
    </div>
  );
}
