import { computed } from '@preact/signals';
import { extent, padded } from 'shapekeep/plot';
import type { Range } from '../state/curve-view.js';
import { curveView, dataset, patch } from '../state/store.js';

const whole = computed((): Range => padded(extent([dataset.value.x.values]), 0));

/** The stretch of x in view. */
export const inView = computed((): Range => curveView.value.zoom ?? whole.value);

/** Shows a stretch, slid back within the data. One too short for doubles to draw is ignored. */
export function zoomTo([from, to]: Range): void {
  const [low, high] = whole.value;
  const span = to - from;
  if (!(span > 1e-11 * Math.max(Math.abs(from), Math.abs(to)))) return;
  const start = Math.max(low, Math.min(from, high - span));
  patch(curveView, { zoom: span < high - low ? [start, start + span] : undefined });
}

/** Multiplies the stretch in view by a factor, about a place that stays where it is. */
export function zoomBy(factor: number, about?: number): void {
  const [from, to] = inView.value;
  const centre = about ?? from / 2 + to / 2;
  zoomTo([centre + (from - centre) * factor, centre + (to - centre) * factor]);
}

/** Slides the view by a share of its width. */
export function panBy(share: number): void {
  const [from, to] = inView.value;
  zoomTo([from + share * (to - from), to + share * (to - from)]);
}

export function bringIntoView(x: number): void {
  const [from, to] = inView.value;
  if (x < from || x > to) panBy((x - from) / (to - from) - 0.5);
}
