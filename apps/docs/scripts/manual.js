import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { listFiles, root } from '../../../scripts/workspace.js';

/** The folder of the manual's pages. */
export const manual = join(root, 'docs');

/** Each page of the manual, with its path in docs/. */
export function listPages() {
  return listFiles(manual, /\.md$/).map((path) => ({
    path,
    text: readFileSync(join(manual, path), 'utf8'),
  }));
}

/** The kinds that interpolate, each of whose schemes has a page to itself. */
export const KIND_TITLES = {
  curve: 'Curve schemes',
  grid: 'Grid schemes',
  ndgrid: 'Table schemes',
  scattered: 'Scattered schemes',
};

/** The path in docs/ of the page that describes a scheme. */
export function pageOf({ id, kind }) {
  return `schemes/${{ basis: 'bases', estimator: 'estimators' }[kind] ?? id}.md`;
}
