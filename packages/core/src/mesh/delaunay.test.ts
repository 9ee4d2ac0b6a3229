import { expect, test } from 'vitest';
import { thinSites } from '../../../../test/support/thin-layouts.js';
import { triangulate } from './delaunay.js';
import { doubleArea, frameOf, placeSites, SOLID } from './mesh.js';

/** The mesh of a layout, and how many times a coordinate was read to make it. */
function build(layout, count) {
  const [x, y] = Object.values(thinSites(layout, count)).map((axis) => Float64Array.from(axis));
  const frame = frameOf(x, y, false);
  const points = placeSites(x, y, frame);
  let reads = 0;
  const counted = new Proxy(points, {
    get(target, key) {
      reads++;
      return key === 'map' ? target.map.bind(target) : target[key];
    },
  });
  const mesh = triangulate(counted, frame.slack, Int32Array.from(x.keys()));
  return { mesh: { ...mesh, points }, frame, reads };
}

test.each([
  ['a circle', Math.PI / 4],
  ['an arc', (0.6 * Math.PI - Math.sin(0.6 * Math.PI)) / 8],
  ['a slanted half disc', Math.PI / 8],
])('%s is covered by triangles, with work in proportion to its sites', (layout, area) => {
  const [small, large] = [2000, 6000].map((count) => build(layout, count));
  expect(large.reads / small.reads).toBeLessThan(4);
  const { points, corners, states } = large.mesh;
  const areas = Array.from(states, (state, t) =>
    state === SOLID ? doubleArea(points, ...corners.subarray(3 * t, 3 * t + 3)) / 2 : 0,
  );
  const total = areas.reduce((sum, part) => sum + part) * large.frame.width ** 2;
  expect(total).toBeCloseTo(area, 3);
  expect(new Set(corners).size).toBe(6000);
});
