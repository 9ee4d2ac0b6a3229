import { describe, expect, test } from 'vitest';
import { seeded } from '../../../../test/support/random.js';
import { THIN_LAYOUTS, thinSites } from '../../../../test/support/thin-layouts.js';
import { readField } from '../scattered/read-field.js';
import { IN_GAP, Locator, OUTSIDE } from './locator.js';
import { GAP, SOLID } from './mesh.js';

const RULES = { duplicates: 'error', missing: 'split', maxGap: Infinity };
const fieldOf = (sites) => readField({ z: sites.x.map(() => 0), ...sites }, RULES, false);

function withSomeTriangles(sites, keep) {
  const { mesh, rows } = fieldOf(sites);
  const triangles = [...mesh.states.keys()]
    .filter((t) => mesh.states[t] === SOLID && keep(t))
    .map((t) => [0, 1, 2].map((k) => rows[mesh.corners[3 * t + k]]));
  return fieldOf({ ...sites, triangles });
}

const cornersOf = ({ points, corners }, t) =>
  [0, 1, 2].map((k) => [points[2 * corners[3 * t + k]], points[2 * corners[3 * t + k] + 1]]);

/** The distance from a point to the triangles in a state, by trying each. */
function distanceTo(mesh, state, u, v) {
  const { points, corners, states } = mesh;
  let least = Infinity;
  for (let t = 0; t < states.length; t++) {
    if (states[t] !== state) continue;
    let inside = true;
    for (let k = 0; k < 3; k++) {
      const a = 2 * corners[3 * t + k];
      const b = 2 * corners[3 * t + ((k + 1) % 3)];
      const [du, dv] = [points[b] - points[a], points[b + 1] - points[a + 1]];
      const [qu, qv] = [u - points[a], v - points[a + 1]];
      const along = Math.min(Math.max((qu * du + qv * dv) / (du * du + dv * dv), 0), 1);
      least = Math.min(least, Math.sqrt((qu - along * du) ** 2 + (qv - along * dv) ** 2));
      inside &&= du * qv > dv * qu;
    }
    if (inside) return 0;
  }
  return least;
}

/** How far from (u, v) the point lies that the locator has just found in triangle t. */
function missBy(mesh, { weights }, t, u, v) {
  expect(Math.min(...weights)).toBeGreaterThanOrEqual(0);
  const [p, q] = [0, 1].map((axis) =>
    cornersOf(mesh, t).reduce((sum, corner, k) => sum + weights[k] * corner[axis], 0),
  );
  return Math.hypot(p - u, q - v);
}

function expectBruteForce({ mesh, frame }) {
  const random = seeded(1);
  const locator = new Locator(mesh, frame.slack);
  for (let n = 0; n < 300; n++) {
    // A third of the queries are straight above or below a site.
    const u = n % 3 ? random.between(-0.1, 1.1) : mesh.points[2 * random.pick(mesh.corners)];
    const v = random.between(-0.1, 1.1);
    const away = distanceTo(mesh, SOLID, u, v);
    let t = locator.locate(u, v);
    if (away > 1e-14) {
      expect(t).toBe(distanceTo(mesh, GAP, u, v) > 1e-14 ? OUTSIDE : IN_GAP);
      t = locator.nearest(u, v, Infinity);
    }
    expect(mesh.states[t]).toBe(SOLID);
    expect(missBy(mesh, locator, t, u, v)).toBeCloseTo(away, 10);
  }
  for (let n = 0; n < 1000; n++) {
    const t = random.integer(0, mesh.states.length - 1);
    if (mesh.states[t] !== SOLID) continue;
    const [a, b] = cornersOf(mesh, t);
    const along = random.pick([0, 0.5, random()]);
    const [u, v] = [0, 1].map((axis) => a[axis] + along * (b[axis] - a[axis]));
    const found = locator.locate(u, v);
    expect(mesh.states[found]).toBe(SOLID);
    expect(missBy(mesh, locator, found, u, v)).toBeLessThan(1e-9);
  }
}

test('points are found on lattices with holes that meet at their corners', () => {
  const random = seeded(3);
  const steps = [0, 1, 2, 3, 4, 5];
  const sites = { x: steps.flatMap(() => steps), y: steps.flatMap((row) => steps.map(() => row)) };
  for (let trial = 0; trial < 10; trial++)
    expectBruteForce(withSomeTriangles(sites, () => random() < 0.6));
});

describe.each(THIN_LAYOUTS)('on %s', (layout) => {
  const sites = thinSites(layout, 1500);

  test('points inside, outside and on edges are found as by trying every triangle', () => {
    expectBruteForce(fieldOf(sites));
  });

  test('the same holds around missing sites', () => {
    expectBruteForce(fieldOf({ ...sites, z: sites.x.map((_, i) => (i % 97 === 50 ? NaN : 0)) }));
  });

  test('the same holds on given triangles with holes', () => {
    expectBruteForce(withSomeTriangles(sites, (t) => t % 200 < 150));
  });

  test('a query among 30,000 sites looks at a few hundred corners', () => {
    const { mesh, frame } = fieldOf(thinSites(layout, 30_000));
    let reads = 0;
    const corners = new Proxy(mesh.corners, {
      get(target, key) {
        reads++;
        return target[key];
      },
    });
    const locator = new Locator({ ...mesh, corners }, frame.slack);
    const readsPerQuery = () => {
      const random = seeded(2);
      reads = 0;
      for (let n = 0; n < 300; n++) {
        const [u, v] = [random(), random()];
        if (locator.locate(u, v) < 0) locator.nearest(u, v, Infinity);
      }
      return reads / 300;
    };
    // The first round builds the indices.
    readsPerQuery();
    expect(readsPerQuery()).toBeLessThan(700);
  });
});
