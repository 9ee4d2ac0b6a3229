// The points at which the energy of a grid or a table is summed, one axis at a time.

/** Three places about a node of a quadrature rule, and its weight; or about a knot, and its spread. */
export interface Stencil {
  readonly places: readonly [number, number, number];
  readonly weight: number;
  readonly atKnot: boolean;
}

/** Gauss's rule on [0, 1] with four nodes, which is exact on a bicubic's energy. */
const GAUSS = [-1, 1].flatMap((side) =>
  [-1, 1].map((outer) => ({
    t: (1 + side * Math.sqrt((3 + 2 * outer * Math.sqrt(1.2)) / 7)) / 2,
    weight: (18 - outer * Math.sqrt(30)) / 72,
  })),
);

/** The stencils of panels with these `ends` in each interval; and, if `kinked`, of each inner knot and seam. */
export function stencils(
  knots: Float64Array,
  ends: readonly number[],
  kinked: boolean,
  wraps: boolean,
): Stencil[] {
  const list: Stencil[] = [];
  const add = (at: number, step: number, weight: number, atKnot: boolean): void => {
    const apart = Math.max(step, Number.EPSILON * Math.abs(at));
    list.push({ places: [at - apart, at, at + apart], weight, atKnot });
  };
  for (let i = 0; i < knots.length - 1; i++) {
    const h = knots[i + 1] - knots[i];
    if (kinked && (i > 0 || wraps)) {
      const end = i || knots.length - 1;
      const before = knots[end] - knots[end - 1];
      add(knots[i], Math.min(h, before) / 65536, (h + before) / 2, true);
    }
    for (let k = 1; k < ends.length; k++) {
      const [start, width] = [knots[i] + ends[k - 1] * h, (ends[k] - ends[k - 1]) * h];
      for (const { t, weight } of GAUSS) add(start + t * width, width / 256, weight * width, false);
    }
  }
  return list;
}
