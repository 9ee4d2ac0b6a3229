import { boxValues, type Rig } from '../../conformance/rig.js';
import { firstFault, sizeOf } from '../../conformance/suite.js';
import {
  gradientFault,
  moveSurface,
  type Probe,
  type SurfaceData,
  seamFault,
} from '../../conformance/surface-checks.js';
import { type Point, valuesAt } from '../../triangles.js';
import { boxesOf } from './subject.js';
import { gridTrials, nodesOf, smallestTables } from './trials.js';

const FRACTIONS = [1 / 64, 15 / 32, 13 / 16];

/** A place on an axis, the width of its interval, and the steps to the knots beside it if it is one. */
interface Mark {
  readonly at: number;
  readonly width: number;
  readonly steps: readonly number[];
}

function innerMarks(knots: readonly number[], fractions: readonly number[] = FRACTIONS): Mark[] {
  return knots.slice(1).flatMap((end, i) => {
    const width = end - knots[i];
    return fractions.map((t) => ({ at: knots[i] + t * width, width, steps: [] }));
  });
}

function knotMarks(knots: readonly number[]): Mark[] {
  return knots.map((at, i) => {
    const steps = [knots[i - 1] - at, knots[i + 1] - at].filter(Number.isFinite);
    return { at, width: Math.min(...steps.map(Math.abs)), steps };
  });
}

/** Each pair of marks, row by row, with the ways from there into the cells that meet at it. */
function cross(columns: Mark[], rows: Mark[]): (Probe & { sides: Point[] })[] {
  const ways = ({ steps }: Mark): readonly number[] => (steps.length > 0 ? steps : [0]);
  return rows.flatMap((row) =>
    columns.map((column) => ({
      at: [column.at, row.at] as const,
      widths: [column.width, row.width] as const,
      sides: ways(row).flatMap((dy) => ways(column).map((dx) => [dx, dy] as const)),
    })),
  );
}

const innerProbes = ({ x, y }: SurfaceData): Probe[] => cross(innerMarks(x), innerMarks(y));
const innerPoints = (data: SurfaceData): Point[] => innerProbes(data).map(({ at }) => at);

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
    const [xs, ys] = [data.x, data.y].map((knots) => innerMarks(knots).map(({ at }) => at));
    return {
      evaluate: valuesAt(surface, points),
      resample: surface.resample(xs, ys),
      pieces: pieces && boxValues(boxesOf(pieces), points),
    };
  },

  continuity(surface, { x, y, z }) {
    const edges = [
      ...cross(knotMarks(x), innerMarks(y, [5 / 16])),
      ...cross(innerMarks(x, [11 / 16]), knotMarks(y)),
      ...cross(knotMarks(x), knotMarks(y)),
    ];
    return firstFault(edges, (probe) => seamFault(surface, probe, probe.sides, sizeOf(z)));
  },

  derivatives: (surface, data) =>
    firstFault(innerProbes(data), (probe) => gradientFault(surface, probe, sizeOf(data.z))),
};
