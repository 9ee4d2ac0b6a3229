/// <reference lib="dom" preserve="true" />

import type { CurveData, Kind, Phrase, Scheme } from '@shapekeep/core';
import { refuse } from '@shapekeep/core/authoring';
import { checkOptions, show } from '@shapekeep/core/internal';

/** What an axis stands for. */
export interface FigureAxis {
  name?: string;
  /** Dates are milliseconds since 1970. The default is `'date'` if the data hold Dates. */
  kind?: 'number' | 'date';
  /** Dates are shown so many minutes east of UTC, and never in the machine's zone. */
  offset?: number;
}

/** The data of one curve, and what the legend calls it. */
export interface Series {
  name?: string;
  data: CurveData;
}

/** What every figure takes. */
export interface FigureOptions {
  /** Makes the elements. The default is the page's own. */
  document?: Document;
  /** The heading, which screen readers also get as the figure's name. */
  title?: string;
  /** Of the whole figure, in pixels. The default suits the number of panels. */
  width?: number;
  height?: number;
  x?: FigureAxis;
  y?: FigureAxis;
  /** Hears what a scheme threw, or where the data lack a shape, and gives the text to show. */
  retell?(problem: Phrase & { indices: readonly number[] }, series: number): string;
}

const SHARED = ['document', 'title', 'width', 'height', 'x', 'y', 'retell'];
const SMALLEST = 240;
const LARGEST = 8000;

/** Refuses what no figure can be made of. `own` names the options that only this figure takes. */
export function checkFigure(
  schemes: readonly Scheme<Kind>[],
  kinds: readonly Kind[],
  figure: FigureOptions,
  own: readonly string[],
): void {
  const kind = Array.isArray(schemes) ? schemes[0]?.kind : undefined;
  if (!kinds.includes(kind) || schemes.some((scheme) => scheme?.kind !== kind)) {
    refuse(
      'invalid-scheme',
      `The schemes are ${show(schemes)}. Give an array of one or more, all of kind ${kinds.join(' or all of kind ')}.`,
    );
  }
  checkSheet(figure, own);
}

/** Refuses the figure's own options, if they are wrong. */
export function checkSheet(figure: FigureOptions, own: readonly string[]): void {
  checkOptions(figure, [...SHARED, ...own]);
  for (const name of ['width', 'height'] as const) {
    const size = figure[name];
    if (size === undefined || (Number.isFinite(size) && size >= SMALLEST && size <= LARGEST))
      continue;
    refuse(
      'invalid-option',
      `The ${name} cannot be ${show(size)}. Give a number of pixels from ${SMALLEST} to ${LARGEST}.`,
    );
  }
  if (!(figure.document ?? globalThis.document)) {
    refuse('invalid-option', 'There is no page to draw on. Give document, from a DOM library.');
  }
}
