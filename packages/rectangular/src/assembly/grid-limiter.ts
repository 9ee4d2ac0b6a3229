// AssemblyScript. `limitTable` of src/limiter for two axes in both orders, two nodes at a time. A row has
// one number for each node of a slab, and is padded with NaN. A slab is one row in the first stage, and
// in the second a row of low entries and a row of high ones.
import { columnSlopes } from './parts/fourth-order';
import { all, faceFactor, followChords, keepBounds, share } from './parts/slope-limits';

/** What the caller fills in and reads: the knots of x and then of y, and the table's arrays. */
export let knotsAt: usize = 0;
export let valuesAt: usize = 0;
export let nodesAt: usize = 0;
export let changedAt: usize = 0;
/** The stage's slabs, the slopes of the slab in hand, and the bytes in a row. */
export let entriesAt: usize = 0;
export let estimatesAt: usize = 0;
export let slopesAt: usize = 0;
export let rowBytes: i32 = 0;
/** Whether every estimate so far fits in a double. */
export let finite: bool = true;

let width: i32 = 0;
let height: i32 = 0;
/** The values as slabs along x and then along y, with a row of NaN before and after each. */
let dataAt: usize = 0;
let expandedAt: usize = 0;
let nextSlopesAt: usize = 0;
let factorsAt: usize = 0;
let chordsAt: usize = 0;
/** Three rows: the low weights, the high weights and the widths of the expanded axis. */
let weightsAt: usize = 0;

let axis: i32 = 0;
let second: bool = false;
let slabBytes: i32 = 0;
let between: bool = false;
let low: f64 = 0;
let high: f64 = 0;

function count(along: i32): i32 {
  return along ? height : width;
}

function rowBytesOf(along: i32): i32 {
  return 8 * ((count(1 - along) + 2) & ~1);
}

function dataOf(along: i32): usize {
  return dataAt + (along ? (width + 2) * rowBytesOf(0) : 0) + rowBytesOf(along);
}

/** The length of interval i; NaN if there is none. */
function interval(along: i32, i: i32): f64 {
  const at = knotsAt + 8 * (along * width + i);
  return i < 0 || i + 1 >= count(along) ? NaN : load<f64>(at, 8) - load<f64>(at);
}

function controlStep(along: i32, i: i32): f64 {
  const length = interval(along, i);
  return length > 0 ? length / 3 : 0;
}

function fill(at: usize, bytes: i32, value: f64): void {
  for (let n = 0; n < bytes; n += 16) v128.store(at + n, all(value));
}

/** Lays out the memory for a grid, and returns whether there is enough. */
export function start(columns: i32, rows: i32): bool {
  width = columns;
  height = rows;
  finite = true;
  const plane = 8 * (((columns + 2) * (rows + 2) + 7) & ~7);
  const row = 64 * (max(columns, rows) / 8 + 2);
  knotsAt = (__heap_base + 63) & ~63;
  slopesAt = knotsAt + 2 * row;
  nextSlopesAt = slopesAt + 2 * row;
  factorsAt = nextSlopesAt + 2 * row;
  chordsAt = factorsAt + 2 * row;
  weightsAt = chordsAt + 2 * row;
  dataAt = weightsAt + 3 * row;
  expandedAt = dataAt + 2 * plane;
  estimatesAt = expandedAt + 2 * plane;
  valuesAt = estimatesAt;
  nodesAt = estimatesAt + 2 * plane;
  changedAt = nodesAt + 4 * plane;
  const pages = i32((changedAt + plane / 8) >>> 16) + 1 - memory.size();
  return pages <= 0 || memory.grow(pages) >= 0;
}

/** Copies the values into slabs along each axis. */
export function arrange(): void {
  const alongX = dataOf(0);
  const alongY = dataOf(1);
  const stepX = rowBytesOf(0);
  const stepY = rowBytesOf(1);
  fill(dataAt, (width + 2) * stepX + (height + 2) * stepY, NaN);
  for (let j = 0; j < height; j++) {
    const row = valuesAt + 8 * j * width;
    memory.copy(alongY + j * stepY, row, 8 * width);
    for (let i = 0; i < width; i++) store<f64>(alongX + i * stepX + 8 * j, load<f64>(row + 8 * i));
  }
  memory.fill(changedAt, 0, width * height);
}

export function startStage(
  along: i32,
  isSecond: bool,
  keepsBetween: bool,
  floor: f64,
  ceiling: f64,
): void {
  axis = along;
  second = isSecond;
  between = keepsBetween;
  low = floor;
  high = ceiling;
  rowBytes = rowBytesOf(axis);
  slabBytes = second ? 2 * rowBytes : rowBytes;
  entriesAt = second ? expandedAt : dataOf(axis);
  fill(factorsAt, slabBytes, 1);
  fill(chordsAt, slabBytes, NaN);
  if (!second) {
    for (let row = 1; row <= 2 * count(1 - axis); row++)
      fill(expandedAt + row * rowBytesOf(1 - axis) - 16, 16, NaN);
    return;
  }
  for (let node = 0; 8 * node < rowBytes; node++) {
    const before = controlStep(1 - axis, node - 1);
    const after = controlStep(1 - axis, node);
    store<f64>(weightsAt + 8 * node, after / (before + after));
    store<f64>(weightsAt + 8 * node + rowBytes, before / (before + after));
    store<f64>(weightsAt + 8 * node + 2 * rowBytes, before + after);
  }
}

/** The fourth-order estimates, for five knots or more and no missing node. */
export function estimate(unit: f64): void {
  columnSlopes(
    knotsAt + 8 * axis * width,
    count(axis) - 1,
    unit,
    entriesAt,
    estimatesAt,
    slabBytes / 8,
    slabBytes,
  );
}

function mix(lowWeights: v128, lows: v128, highWeights: v128, highs: v128): v128 {
  return f64x2.add(f64x2.mul(lowWeights, lows), f64x2.mul(highWeights, highs));
}

/** A slope after the factors of the mean, which do not touch it if it has no weight in that. */
function scaled(slope: v128, weight: v128, up: v128, down: v128): v128 {
  const factor = v128.bitselect(up, down, f64x2.gt(slope, all(0)));
  return v128.bitselect(f64x2.mul(slope, factor), slope, f64x2.gt(weight, all(0)));
}

function keepFaces(i: i32, slopes: usize, before: f64, after: f64): void {
  const row = rowBytes;
  const weights = weightsAt;
  const data = dataOf(axis) + i * row;
  for (let n = 0; n < row; n += 16) {
    const a = v128.load(slopes + n);
    const b = v128.load(slopes + n + row);
    const u = v128.load(weights + n);
    const w = v128.load(weights + n + row);
    const rising = inline.always(mix(u, f64x2.pmax(a, all(0)), w, f64x2.pmax(b, all(0))));
    const falling = inline.always(mix(u, f64x2.pmin(a, all(0)), w, f64x2.pmin(b, all(0))));
    const ahead = f64x2.sub(v128.load(data + n + row), v128.load(data + n));
    const behind = f64x2.sub(v128.load(data + n), v128.load(data + n - row));
    const up = inline.always(faceFactor(rising, before, after, ahead, behind));
    const down = inline.always(
      faceFactor(f64x2.neg(falling), before, after, f64x2.neg(ahead), f64x2.neg(behind)),
    );
    v128.store(slopes + n, inline.always(scaled(a, u, up, down)));
    v128.store(slopes + n + row, inline.always(scaled(b, w, up, down)));
  }
}

/** The limits on slab i that need no other slab's slopes. It must be called for each slab in turn. */
function limitAlone(i: i32, direction: i32, slopes: usize): void {
  const bytes = slabBytes;
  const entries = entriesAt + i * bytes;
  const estimates = estimatesAt + i * bytes;
  const before = controlStep(axis, i - 1);
  const after = controlStep(axis, i);
  if (between || direction) {
    const length = interval(axis, i);
    const shareBefore = length / (interval(axis, i - 1) + length);
    const next = length > 0 ? entries + bytes : entries;
    const mayRise = i64x2.splat(direction >= 0 ? -1 : 0);
    const mayFall = i64x2.splat(direction <= 0 ? -1 : 0);
    const chords = chordsAt;
    for (let n = 0; n < bytes; n += 16) {
      const chord = f64x2.div(f64x2.sub(v128.load(next + n), v128.load(entries + n)), all(length));
      const slope = inline.always(
        followChords(
          v128.load(estimates + n),
          v128.load(chords + n),
          chord,
          shareBefore,
          mayRise,
          mayFall,
        ),
      );
      v128.store(slopes + n, slope);
      v128.store(chords + n, chord);
    }
  } else memory.copy(slopes, estimates, bytes);
  if (between) {
    if (second) keepFaces(i, slopes, before, after);
  } else if (low > -Infinity || high < Infinity) {
    for (let n = 0; n < bytes; n += 16) {
      const slope = v128.load(slopes + n);
      v128.store(
        slopes + n,
        inline.always(keepBounds(slope, v128.load(entries + n), low, high, before, after)),
      );
    }
  }
}

function keepDirection(i: i32, direction: f64): void {
  const bytes = slabBytes;
  const entries = entriesAt + i * bytes;
  const next = i + 1 < count(axis) ? entries + bytes : entries;
  const step = all(direction * (interval(axis, i) / 3));
  const slopes = slopesAt;
  const nextSlopes = nextSlopesAt;
  const factors = factorsAt;
  for (let n = 0; n < bytes; n += 16) {
    const rise = f64x2.mul(all(direction), f64x2.sub(v128.load(next + n), v128.load(entries + n)));
    const used = f64x2.mul(step, f64x2.add(v128.load(slopes + n), v128.load(nextSlopes + n)));
    const roomless = v128.and(f64x2.gt(used, rise), f64x2.le(rise, all(0)));
    const factor = v128.andnot(inline.always(share(used, rise)), roomless);
    v128.store(
      slopes + n,
      f64x2.mul(v128.load(slopes + n), f64x2.pmin(factor, v128.load(factors + n))),
    );
    v128.store(factors + n, factor);
  }
}

/** Whether the entries of a row from `first` on may fall out of order with those from `then` on. */
function mayCross(i: i32, first: i32, then: i32, direction: f64, reach: f64): bool {
  const entries = entriesAt + i * slabBytes;
  const slopes = slopesAt;
  let faults = i64x2.splat(0);
  for (let n = 0, end = 8 * count(1 - axis); n < end; n += 16) {
    const lead = f64x2.abs(f64x2.sub(v128.load(slopes + then + n), v128.load(slopes + first + n)));
    const rise = f64x2.sub(v128.load(entries + then + n), v128.load(entries + first + n));
    const tight = f64x2.ge(f64x2.mul(lead, all(reach)), f64x2.mul(all(direction), rise));
    faults = v128.or(faults, v128.and(tight, f64x2.gt(lead, all(0))));
  }
  return v128.any_true(faults);
}

function addTo(at: usize, derivative: f64): void {
  store<f64>(at, load<f64>(at) + 0.5 * derivative);
}

/** Adds slab i to the nodes, and in the first stage writes its control values for the second. */
function finishSlab(i: i32): void {
  const row = rowBytes;
  const slopes = slopesAt;
  const weights = weightsAt;
  const entries = entriesAt + i * slabBytes;
  const estimates = estimatesAt + i * slabBytes;
  const before = controlStep(axis, i - 1);
  const after = controlStep(axis, i);
  const half = rowBytesOf(1 - axis);
  const step = axis ? 1 : width;
  const field = 8 + 8 * axis;
  const nodes = nodesAt;
  const changed = changedAt;
  let out = expandedAt + 8 * i;
  let zero: f64 = 0;
  for (
    let n = 0, end = 8 * count(1 - axis), node = axis ? i * width : i;
    n < end;
    n += 8, node += step
  ) {
    const a = load<f64>(slopes + n);
    let moved = i32(a !== load<f64>(estimates + n));
    zero += 0 * load<f64>(estimates + n);
    if (second) {
      const b = load<f64>(slopes + n + row);
      const mean = load<f64>(weights + n) * a + load<f64>(weights + n + row) * b;
      addTo(
        nodes + 32 * node + field,
        reinterpret<f64>(select<i64>(reinterpret<i64>(a), reinterpret<i64>(mean), a === b)),
      );
      addTo(nodes + 32 * node + 24, (b - a) / load<f64>(weights + n + 2 * row));
      moved |= i32(b !== load<f64>(estimates + n + row));
      zero += 0 * load<f64>(estimates + n + row);
    } else {
      addTo(nodes + 32 * node + field, a);
      store<f64>(out, load<f64>(entries + n) - before * a);
      store<f64>(out + half, load<f64>(entries + n) + after * a);
      out += 2 * half;
    }
    store<u8>(changed + node, load<u8>(changed + node) | moved);
  }
  if (zero !== 0) finite = false;
  slopesAt = nextSlopesAt;
  nextSlopesAt = slopes;
}

/**
 * Limits the slabs after slab `mended`, or all of them if that is −1. It stops at a slab whose slopes may
 * break the direction `across` the axis, and returns it for the caller to mend; or −1 at the end.
 */
export function limit(mended: i32, direction: i32, across: i32, level: bool): i32 {
  if (mended < 0) limitAlone(0, direction, slopesAt);
  else finishSlab(mended);
  for (let i = mended + 1; i < count(axis); i++) {
    if (i + 1 < count(axis)) limitAlone(i + 1, direction, nextSlopesAt);
    if (direction) keepDirection(i, direction);
    if (across) {
      const reach = level ? Infinity : max(controlStep(axis, i - 1), controlStep(axis, i));
      if (mayCross(i, slabBytes - rowBytes, 8, across, reach)) return i;
      if (second && mayCross(i, 0, rowBytes, across, reach)) return i;
    }
    finishSlab(i);
  }
  return -1;
}
