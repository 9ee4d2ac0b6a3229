import type { ScatteredSurface, Surface } from '@shapekeep/core';
import { refuse } from '@shapekeep/core/authoring';
import { show } from '@shapekeep/core/internal';
import { compact, squareLattice, triangleLattice } from './lattices.js';
import {
  checkTriangleCount,
  type Mesh,
  type MeshOptions,
  type MeshSettings,
  placeSheet,
  readMeshOptions,
  type Sheet,
} from './mesh.js';

/** By default, a mesh is about as fine as a square with this many parts to a side. */
const FINENESS = 128;

/** Triangles in the plane. */
interface Plan {
  readonly xs: Float64Array;
  readonly ys: Float64Array;
  readonly indices: Uint32Array;
}

function subdivide(knots: Float64Array, parts: number): Float64Array {
  return Float64Array.from({ length: (knots.length - 1) * parts + 1 }, (_, k) => {
    const [i, step] = [Math.floor(k / parts), k % parts];
    return step === 0 ? knots[i] : knots[i] + (step / parts) * (knots[i + 1] - knots[i]);
  });
}

function gridPlan(surface: Surface, segments: MeshSettings['segments']): Plan {
  const { x, y } = surface.knots();
  const [across, down] = segments ?? [x, y].map(({ length }) => Math.ceil(FINENESS / (length - 1)));
  const [columns, rows] = [(x.length - 1) * across, (y.length - 1) * down];
  checkTriangleCount(2 * columns * rows);
  const middles = (knots: Float64Array): Float64Array =>
    subdivide(knots, 2).filter((_, k) => k % 2);
  const cells = surface.resample(middles(x), middles(y));
  const indices = squareLattice(
    columns,
    rows,
    (i, j) => !Number.isNaN(cells[Math.floor(j / down) * (x.length - 1) + Math.floor(i / across)]),
  );
  const kept = compact(indices, (columns + 1) * (rows + 1));
  const [alongX, alongY] = [subdivide(x, across), subdivide(y, down)];
  return {
    xs: Float64Array.from(kept, (k) => alongX[k % (columns + 1)]),
    ys: Float64Array.from(kept, (k) => alongY[Math.floor(k / (columns + 1))]),
    indices,
  };
}

function scatteredPlan(surface: ScatteredSurface, segments: MeshSettings['segments']): Plan {
  const { x, y } = surface.knots();
  const corners = Uint32Array.from(surface.triangles());
  const count = corners.length / 3;
  const n = segments?.[0] ?? Math.ceil(FINENESS / Math.sqrt(Math.max(count, 1)));
  checkTriangleCount(Math.max(count, 1) * n * n);
  const sites = compact(corners, x.length);
  const [xs, ys] = [x, y].map((axis) => Array.from(sites, (site) => axis[site]));
  const add = (a: number, b: number, c: number, toB: number, toC: number): number => {
    for (const axis of [xs, ys]) {
      axis.push(axis[a] + (toB / n) * (axis[b] - axis[a]) + (toC / n) * (axis[c] - axis[a]));
    }
    return xs.length - 1;
  };
  /** The first inner vertex of each edge that has been met once, counted from its lower end. */
  const edges = new Map<number, number>();
  const firstOn = (a: number, b: number): number => {
    const [low, high] = [Math.min(a, b), Math.max(a, b)];
    const key = low * sites.length + high;
    const first = edges.get(key) ?? xs.length;
    if (edges.delete(key) || n === 1) return first;
    edges.set(key, first);
    for (let step = 1; step < n; step++) add(low, high, low, step, 0);
    return first;
  };
  const lattice = triangleLattice(n);
  const indices = new Uint32Array(count * lattice.indices.length);
  for (let t = 0, next = 0; t < count; t++) {
    const ends = corners.subarray(3 * t, 3 * t + 3);
    const opposite = [0, 1, 2].map((k) => firstOn(ends[(k + 1) % 3], ends[(k + 2) % 3]));
    const vertices = lattice.shares.map((share) => {
      if (share.includes(n)) return ends[share.indexOf(n)];
      const k = share.indexOf(0);
      if (k < 0) return add(ends[0], ends[1], ends[2], share[1], share[2]);
      const [p, q] = [(k + 1) % 3, (k + 2) % 3];
      return opposite[k] + share[ends[p] > ends[q] ? p : q] - 1;
    });
    for (const index of lattice.indices) indices[next++] = vertices[index];
  }
  return { xs: Float64Array.from(xs), ys: Float64Array.from(ys), indices };
}

function lift(surface: Surface, { xs, ys, indices }: Plan): Sheet {
  const zs = surface.evaluate(xs, ys);
  const [positions, normals] = [0, 1].map(() => new Float64Array(3 * xs.length));
  for (let k = 0; k < xs.length; k++) {
    const [dx, dy] = surface.gradient(xs[k], ys[k]);
    if (!Number.isFinite(zs[k] + dx + dy)) {
      refuse(
        'invalid-data',
        `The surface has the value ${zs[k]} and the slopes ${dx} and ${dy} at (${xs[k]}, ${ys[k]}). A mesh needs finite ones: rescale the data.`,
      );
    }
    positions.set([xs[k], ys[k], zs[k]], 3 * k);
    normals.set([-dx, -dy, 1], 3 * k);
  }
  return { positions, normals, indices };
}

/**
 * A grid's or scattered surface as a mesh, with z up and normals on the upper side. Every data point
 * beside a drawn cell is a vertex, and the outline, gaps and holes are exactly the surface's. Where
 * the surface has a crease, a vertex has the normal of one side.
 */
export function surfaceMesh(surface: Surface, options: MeshOptions = {}): Mesh {
  if (typeof surface?.gradient !== 'function') {
    refuse(
      'invalid-data',
      `surface is ${show(surface)}. Give a result of interpolateGrid or interpolateScattered.`,
    );
  }
  const settings = readMeshOptions(options, surface.kind === 'grid');
  const plan =
    surface.kind === 'grid'
      ? gridPlan(surface, settings.segments)
      : scatteredPlan(surface as ScatteredSurface, settings.segments);
  return placeSheet(lift(surface, plan), settings, true);
}
