import { boxValues, type Rig } from '../../conformance/rig.js';
import { firstFault, sizeOf } from '../../conformance/suite.js';
import {
  gradientFault,
  moveSurface,
  type Probe,
  type SurfaceData,
  surfaceField,
} from '../../conformance/surface-checks.js';
import { type Point, valuesAt } from '../../triangles.js';
import { endsFault, faceFault, innerMarks, probesAt } from '../lattice-rig.js';
import { boxesOf } from './subject.js';
import { gridTrials, nodesOf, smallestTables } from './trials.js';

const FRACTIONS = [1 / 64, 15 / 32, 13 / 16];

const innerProbes = ({ x, y }: SurfaceData): Probe[] =>
  probesAt([x, y].map((knots) => innerMarks(knots, FRACTIONS)));
const innerPoints = (data: SurfaceData): Point[] =>
  innerProbes(data).map(({ at }) => [at[0], at[1]]);

/** How `checkScheme` tries a grid scheme. */
export const gridRig: Rig<'grid', SurfaceData> = {
  trials: gridTrials,
  smallest: smallestTables,
  given: (data) => ({ points: nodesOf(data), values: data.z }),
  innerPoints,
  move: moveSurface,
  at: (surface, [x, y]) => surface.at(x, y),

  methods(surface, data) {
    const [points, pieces] = [innerPoints(data), surface.pieces()];
    const [xs, ys] = [data.x, data.y].map((knots) =>
      innerMarks(knots, FRACTIONS).map(({ at }) => at),
    );
    return {
      evaluate: valuesAt(surface, points),
      resample: surface.resample(xs, ys),
      pieces: pieces && boxValues(boxesOf(pieces), points),
    };
  },

  continuity: (surface, { x, y, z }, { axes }) =>
    faceFault(surfaceField(surface), [x, y], axes, sizeOf(z)),
  derivatives: (surface, data) =>
    firstFault(innerProbes(data), (probe) =>
      gradientFault(surfaceField(surface), probe, sizeOf(data.z)),
    ),
  consistency: (surface, { x, y, z }, _, { axes }) =>
    endsFault(surfaceField(surface), [x, y], axes, sizeOf(z)),
};
