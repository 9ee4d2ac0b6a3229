import { refuse } from '@shapekeep/core/authoring';
import { type Axis, axisTitle, labelWidth } from './axes.js';
import { COLOURS, type Draw } from './elements.js';
import type { Block } from './legend.js';
import type { FigureOptions } from './options.js';
import { drawErrors, type Frame } from './panel.js';
import { FONT, LINE, shorten, wrap } from './text.js';
import type { Label } from './verdicts.js';

/** One scheme's part of a figure. */
export interface Panel {
  readonly heading: string;
  readonly labels: readonly Label[];
  readonly errors: readonly string[];
  paint(frame: Frame): SVGElement[];
}

/** All that a figure shows. Its panels share the two axes. */
export interface Sheet {
  /** What screen readers call a figure that has no title. */
  readonly name: string;
  readonly x: Axis;
  readonly y: Axis;
  /** The height of a frame over its width, unless the figure's height is given. */
  readonly aspect: number;
  readonly panels: readonly Panel[];
  legends(width: number): Block[];
}

const MARGIN = 16;
const TITLE_FONT = 16;
const LEAST_PANEL = 320;
const LEAST_FRAME = 60;

/** The width of a figure of so many panels, how many stand in a row, and the width of each. */
export function arrange(
  count: number,
  { width = count > 1 ? 1000 : 720 }: FigureOptions,
): { width: number; columns: number; panelWidth: number } {
  const most = Math.max(1, Math.floor((width - 2 * MARGIN) / LEAST_PANEL));
  const columns = Math.ceil(count / Math.ceil(count / most));
  return { width, columns, panelWidth: Math.floor((width - 2 * MARGIN) / columns) };
}

function labelsOf({ labels, errors }: Panel): readonly Label[] {
  return errors.length > 0 ? [...labels, { text: '✗ error', colour: COLOURS.beyond }] : labels;
}

function titleBlock(draw: Draw, title: string, width: number): Block {
  const lines = title ? wrap(title, width, 3, 1.1 * TITLE_FONT) : [];
  const texts = lines.map((line, i) => draw('text', { y: 14 + 22 * i }, line));
  const node = draw('g', { 'font-size': TITLE_FONT, 'font-weight': 600 }, ...texts);
  return { node, height: 22 * lines.length };
}

function axisTitles(draw: Draw, frame: Frame, left: number, foot: number): SVGElement {
  const { x, y, width, height } = frame;
  const upright = `translate(${12 - left},${height / 2}) rotate(-90)`;
  return draw(
    'g',
    { 'text-anchor': 'middle', fill: COLOURS.quiet },
    draw('text', { x: width / 2, y: height + foot - 4 }, shorten(axisTitle(x), width)),
    draw('text', { transform: upright }, shorten(axisTitle(y), height)),
  );
}

/** The figure as one SVG element, on a ground of its own so that it reads on any page. */
export function layOut(draw: Draw, sheet: Sheet, figure: FigureOptions): SVGSVGElement {
  const { x, y, panels } = sheet;
  const title = String(figure.title ?? '');
  const { width, columns, panelWidth } = arrange(panels.length, figure);
  const inner = width - 2 * MARGIN;
  const blocks = [titleBlock(draw, title, inner), ...sheet.legends(inner)];
  let top = MARGIN;
  const place = (node: SVGElement, across: number, down: number): SVGElement =>
    draw('g', { transform: `translate(${across},${down})` }, node);
  const above = blocks.flatMap(({ node, height }) => {
    if (height === 0) return [];
    top += height + 8;
    return place(node, MARGIN, top - height - 8);
  });

  const left = Math.ceil(Math.max(labelWidth(y, 3), labelWidth(y, 8))) + (axisTitle(y) ? 30 : 12);
  const frameWidth = Math.floor(
    panelWidth - left - Math.max(columns > 1 ? 20 : 8, labelWidth(x, 8) / 2),
  );
  const foot = (x.kind === 'date' ? 34 : 22) + (axisTitle(x) ? LINE : 0);
  const captions = panels.map((panel) =>
    labelsOf(panel).flatMap(({ text, colour }) =>
      wrap(text, panelWidth - left, 4).map((line) => ({ text: line, colour })),
    ),
  );
  const heads = Array.from({ length: Math.ceil(panels.length / columns) }, (_, row) => {
    const lines = captions.slice(row * columns, (row + 1) * columns).map(({ length }) => length);
    return 28 + LINE * Math.max(...lines);
  });
  const fixed = heads.reduce((sum, head) => sum + head + foot + 8, top + 4);
  const frameHeight = Math.floor(
    figure.height === undefined
      ? Math.max(160, frameWidth * sheet.aspect)
      : (figure.height - fixed) / heads.length,
  );
  if (frameHeight < LEAST_FRAME) {
    refuse(
      'invalid-option',
      `A height of ${figure.height} leaves no room for the panels. Give at least ${fixed + LEAST_FRAME * heads.length}, or leave it out.`,
    );
  }
  const height = figure.height ?? fixed + frameHeight * heads.length;
  const ticks = [
    Math.max(2, Math.min(8, Math.floor(frameWidth / (1.45 * labelWidth(x, 8) + 20)))),
    Math.max(3, Math.min(8, Math.floor(frameHeight / 44))),
  ] as const;
  const frame: Frame = { x, y, width: frameWidth, height: frameHeight, ticks };

  const drawn = panels.map((panel, k) => {
    const [head, column] = [heads[Math.floor(k / columns)], k % columns];
    if (column === 0) top += head + (k > 0 ? frameHeight + foot + 8 : 0);
    const heading = shorten(panel.heading, frameWidth, 15);
    const node = draw(
      'g',
      { class: 'panel' },
      draw('text', { y: 16 - head, 'font-size': 13, 'font-weight': 600 }, heading),
      ...captions[k].map(({ text, colour }, i) =>
        draw('text', { y: 17 - head + LINE * (i + 1), fill: colour }, text),
      ),
      axisTitles(draw, frame, left, foot),
      ...panel.paint(frame),
      ...(panel.errors.length > 0 ? [drawErrors(draw, frame, panel.errors)] : []),
    );
    return place(node, MARGIN + column * panelWidth + left, top);
  });
  const summary = panels.map(({ heading, labels, errors }) => {
    const said = [...labels.map(({ text }) => text.slice(2)), ...errors.map((e) => `error: ${e}`)];
    return `${heading}: ${said.join('; ') || 'no shape to keep'}`.replace(/\.?$/, '.');
  });
  return draw(
    'svg',
    {
      role: 'img',
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      'font-family': 'system-ui, sans-serif',
      'font-size': FONT,
      fill: COLOURS.ink,
    },
    draw('title', {}, title || sheet.name),
    draw('desc', {}, summary.join(' ')),
    draw('rect', { width, height, rx: 6, fill: COLOURS.paper }),
    ...above,
    ...drawn,
  ) as SVGSVGElement;
}
