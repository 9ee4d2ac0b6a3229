// The parts of a surface's figure, for the comparison app. Like `internal`, this may change in any release.
export { type Axis, extent, formatPlace, padded, roundValues } from './figures/axes.js';
export { COLOURS, type Draw, drawIn } from './figures/elements.js';
export { layOut } from './figures/layout.js';
export { chooseLevels, type Levels } from './figures/levels.js';
export { type Frame, toPixels } from './figures/panel.js';
export { pathData } from './figures/paths.js';
export type { Sites } from './figures/raster.js';
export { aspectOf, isDotted, nameBeyond, readSites } from './figures/surface-figure.js';
export { MOST_DOTS, paintHeatMap, regionOf, textures } from './figures/surface-marks.js';
export { shorten } from './figures/text.js';
export { colourOf, type Verdict } from './figures/verdicts.js';
