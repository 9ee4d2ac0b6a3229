// Each kind of result has an adapter: a folder with a subject for `certify`, a study for `compare`
// and a rig for `checkScheme`. The three are listed apart, so that a bundle holds only those it uses.
import type { DataOf, Kind, OptionsOf, ResultOf } from '@shapekeep/core';
import type { Subject } from '../certify/subject.js';
import type { Study } from '../compare/study.js';
import type { Rig } from '../conformance/rig.js';
import * as curve from './curve/index.js';
import * as grid from './grid/index.js';
import * as ndgrid from './ndgrid/index.js';
import * as scattered from './scattered/index.js';

/** The kinds of scheme that interpolate data. Each must be in every list below. */
export type InterpolantKind = Exclude<Kind, 'basis' | 'estimator'>;

/** How `certify` sees a result. */
export const subjects: { [K in InterpolantKind]: (f: ResultOf<K>) => Subject } = {
  curve: curve.subject,
  grid: grid.subject,
  scattered: scattered.subject,
  ndgrid: ndgrid.subject,
};

/** How `compare` reads data, and the options that do not depend on the scheme. */
export const studies: {
  [K in InterpolantKind]: (data: DataOf<K>, options: OptionsOf<K>) => Study<K>;
} = { curve: curve.study, grid: grid.study, scattered: scattered.study, ndgrid: ndgrid.study };

/** How `checkScheme` tries a scheme. */
export const rigs: { [K in InterpolantKind]: Rig<K> } = {
  curve: curve.rig,
  grid: grid.rig,
  scattered: scattered.rig,
  ndgrid: ndgrid.rig,
};
