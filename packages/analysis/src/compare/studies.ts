import type { DataOf, OptionsOf } from '@shapekeep/core';
import { refuse } from '@shapekeep/core/authoring';
import { studyCurve } from './curve-study.js';
import { studyGrid } from './grid-study.js';
import { studyScattered } from './scattered-study.js';
import type { InterpolantKind, Study } from './study.js';

type Open<K extends InterpolantKind> = (data: DataOf<K>, options: OptionsOf<K>) => Study<K>;

const STUDIES: { [K in InterpolantKind]?: Open<K> } = {
  curve: studyCurve,
  grid: studyGrid,
  scattered: studyScattered,
};

/** Checks the data, and the options that do not depend on the scheme. */
export function openStudy<K extends InterpolantKind>(
  kind: K,
  data: DataOf<K>,
  options: OptionsOf<K>,
): Study<K> {
  const open: Open<K> | undefined = STUDIES[kind];
  if (open) return open(data, options);
  return refuse(
    'invalid-scheme',
    `Schemes of kind '${kind}' cannot be compared. Give schemes of kind ${Object.keys(STUDIES).join(', ')}.`,
  );
}
