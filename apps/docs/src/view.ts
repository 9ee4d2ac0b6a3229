import { basisDegrees, registry, type Scheme } from 'shapekeep';
import figures from '../figures.json';

export interface Sample {
  name: string;
  x: number[];
  y: number[];
  z?: number[];
}

interface Gallery {
  samples: Sample[];
  /** The scheme to show beside the figure's own. */
  beside?: string;
  /** The sample that a scheme opens on, if not the first. */
  opening?: Record<string, string>;
}

/** All that the controls of a figure set. */
export interface View {
  id: string;
  sample: string;
  shape: string;
  beside: string;
  degree: number;
  published: boolean;
  parameters: Record<string, number | string | undefined>;
}

export const NOTHING = 'nothing';

/** The kind of scheme that draws the figure: an estimator is seen through one that uses it. */
export function drawnKind({ kind, scattered }: Scheme): 'curve' | 'grid' | 'scattered' {
  return kind === 'grid' || kind === 'scattered' ? kind : scattered ? 'scattered' : 'curve';
}

export function galleryOf(scheme: Scheme): Gallery {
  return figures[scheme.kind === 'ndgrid' ? scheme.kind : drawnKind(scheme)];
}

/** The degrees that a figure of a basis offers. */
export function degreesOf(scheme: Scheme): number[] {
  return scheme.kind === 'basis' ? basisDegrees(scheme as Scheme<'basis'>, 8) : [];
}

export function openingView(id: string): View {
  const scheme = registry.get(id);
  const { samples, beside, opening } = galleryOf(scheme);
  const degrees = degreesOf(scheme);
  const estimates = scheme.kind === 'estimator';
  return {
    id,
    sample: opening?.[id] ?? samples[0].name,
    // A shape would limit the slopes that an estimator's figure is there to show.
    shape: estimates ? 'none' : 'auto',
    beside: beside && beside !== id && !estimates ? beside : NOTHING,
    degree: degrees[degrees.length >> 1],
    published: false,
    parameters: {},
  };
}
