const onCircle = (turns) => [Math.cos, Math.sin].map((f) => 0.5 + 0.5 * f(2 * Math.PI * turns));

/** Layouts in the unit square whose triangles are long and thin: site i of n. */
const LAYOUTS = {
  'survey lines': (i, n) => [(i % 3) / 2, i / n],
  'slanted survey lines': (i, n) => [
    0.2 * (i % 3) + (0.3 * i) / n,
    0.2 - 0.1 * (i % 3) + (0.6 * i) / n,
  ],
  'crossing lines': (i, n) => (i & 1 ? [i / n, 0.5] : [0.5, (i + 0.5) / n]),
  'an X': (i, n) => (i & 1 ? [i / n, i / n] : [(i + 0.5) / n, 1 - (i + 0.5) / n]),
  'an L': (i, n) => (i & 1 ? [i / n, 0] : [0, i / n]),
  'a parabola': (i, n) => [i / n, ((2 * i) / n - 1) ** 2],
  'an arc': (i, n) => onCircle((0.3 * i) / n),
  'a circle': (i, n) => onCircle(i / n),
  'a slanted half disc': (i, n) =>
    i % 4 ? onCircle(0.1 + (0.5 * i) / n) : onCircle(0.1).map((at) => at + ((1 - 2 * at) * i) / n),
  'a line and one point': (i, n) => (i ? [i / n, 0] : [0.5, 1]),
};

export const THIN_LAYOUTS = Object.keys(LAYOUTS);

export function thinSites(layout, count) {
  const sites = Array.from({ length: count }, (_, i) => LAYOUTS[layout](i, count));
  return { x: sites.map((site) => site[0]), y: sites.map((site) => site[1]) };
}
