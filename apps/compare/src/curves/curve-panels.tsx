import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { labelWidth, padded } from 'shapekeep/plot';
import { SchemeHeading } from '../controls/scheme-heading.js';
import { useWidth } from '../controls/use-width.js';
import { ordersOf, type Range } from '../state/curve-view.js';
import { areRelated } from '../state/editing.js';
import { judgement } from '../state/findings.js';
import { curveView, dataset, settings } from '../state/store.js';
import { useJob } from '../worker/use-job.js';
import { CurveKey, Sample } from './curve-key.js';
import { CurvePlot, Prober } from './curve-plot.js';
import { CurveToolbar } from './curve-toolbar.js';
import { lineStyle } from './draw-plot.js';
import { dragging } from './gestures.js';
import { boundsToDraw, heightRange, MOST_POINTS, rowsInView } from './scenes.js';
import { inView } from './zoom.js';

const GAP = 16;
const NARROWEST = 250;
const ZERO = boundsToDraw({}, true);

/** As many panels in a row as fit, in rows of about one length. */
function countColumns(panels: number, width: number): number {
  const most = Math.max(1, Math.floor((width + GAP) / (NARROWEST + GAP)));
  return Math.ceil(panels / Math.ceil(panels / most)) || 1;
}

/** The chosen schemes' curves, on axes that they share. */
export function CurvePanels(): JSX.Element {
  const [box, total] = useWidth();
  const [data, { schemes, options }] = [dataset.value, settings.value];
  const { layout } = curveView.value;
  const overlaid = layout === 'overlay';
  const columns = countColumns(schemes.length, total);
  const width = overlaid ? total : Math.floor((total - GAP * (columns - 1)) / columns);
  const orders = ordersOf(curveView.value);

  const held = useRef<{ range: Range; heights: Range[] }>({ range: inView.value, heights: [] });
  const range = dragging.value ? held.current.range : inView.value;
  const job = useJob('traceCurves', width > 0 ? { range, columns: width, orders } : undefined);
  // An edit keeps the old curves until the new ones come; other data do not.
  const drawings = (job.dataset && areRelated(job.dataset, data) && job.value) || [];
  const ofOrder = (order: number) => drawings.flatMap((each) => each[order] ?? []);

  const rows = rowsInView(data, range);
  const judged = judgement.value?.value?.flatMap(({ certificates }) => certificates) ?? [];
  const bounds = boundsToDraw(
    options,
    judged.some(([shape]) => shape === 'positive'),
  );
  if (!dragging.value) {
    const values = rows?.map((row) => data.y.values[row]) ?? (drawings.length ? [] : data.y.values);
    const levels = bounds.flatMap(({ at }) => range.map((x) => at(x)));
    const heights = [0, 1, 2].map((order) =>
      order === 0 ? heightRange(ofOrder(0), values, levels) : heightRange(ofOrder(order), [], [0]),
    );
    held.current = { range, heights };
  }

  const labels = orders.map((order) => labelWidth({ range: held.current.heights[order] }, 7));
  const left = Math.round(Math.max(22, ...labels)) + 10;
  const drawable =
    width > 0 && [range, ...held.current.heights].every(([a, b]) => Number.isFinite(2 * (b - a)));

  const plots = (name: string, ids: readonly string[]): JSX.Element[] =>
    (drawable ? orders : []).map((order) => {
      const height = order > 0 ? 180 : Math.round(Math.min(Math.max(0.62 * width, 290), 400));
      const frame = { width, height, left, x: padded(range, 0.03), y: held.current.heights[order] };
      const curves = ofOrder(order)
        .filter(({ id }) => ids.includes(id))
        .map((drawing) => {
          const place = schemes.findIndex(({ id }) => id === drawing.id);
          return { drawing, style: lineStyle(place, overlaid) };
        });
      const marks = order > 0 ? { rows: [], bounds: ZERO } : { rows: rows ?? [], bounds };
      return <CurvePlot key={order} name={name} scene={{ frame, data, order, curves, ...marks }} />;
    });

  return (
    <>
      <CurveToolbar />
      <div ref={box} id="curve-figure" class="stack" aria-busy={job.busy}>
        <div class="panels" style={{ gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))` }}>
          {schemes.map(({ id }, k) => (
            <section class="panel" key={id}>
              <SchemeHeading id={id}>
                <Sample {...lineStyle(k, overlaid)} />
              </SchemeHeading>
              {!overlaid && <div>{plots(id, [id])}</div>}
            </section>
          ))}
        </div>
        {(overlaid || schemes.length === 0) && (
          <div>
            {plots(
              'All schemes',
              schemes.map(({ id }) => id),
            )}
          </div>
        )}
        <CurveKey drawings={ofOrder(0)} bounded={bounds.length > 0} />
      </div>
      {job.problem && !judgement.value?.problem && <p class="problem">{job.problem.message}</p>}
      <details class="quiet">
        <summary>
          {rows
            ? 'Drag a point to move it. Double-click to add or remove one. Drag across a plot to zoom.'
            : `Drag across a plot to zoom. Points can be dragged once ${MOST_POINTS} or fewer are in view.`}{' '}
          <u>Keys</u>
        </summary>
        <p id="plot-keys">
          In a plot, ← and → choose a point, ↑ and ↓ change its value, and Shift with ← or → moves
          it sideways. Enter adds a point, Delete removes one, and + and − zoom.
        </p>
      </details>
      <Prober />
    </>
  );
}
