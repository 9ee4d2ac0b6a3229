// Judges a table by its values and gradients alone, with nothing from the code under test.

/** The index of node `n` along each axis. The last axis runs fastest. */
export function indicesOf(n, sizes) {
  return sizes.map(
    (size, a) => Math.floor(n / sizes.slice(a + 1).reduce((p, q) => p * q, 1)) % size,
  );
}

/**
 * What `f` gets wrong at random places in cells, on their faces and on their edges. `periods` close
 * some axes. Bounds and 'between' get no tolerance.
 */
export function tableFaults(
  random,
  f,
  { axes, values },
  { periods, directions, min, max, between },
  count,
) {
  const knots = axes.map((x, a) => (periods[a] ? [...x, x[0] + periods[a]] : x));
  const datum = (index) =>
    values[index.reduce((n, i, a) => n * axes[a].length + (i % axes[a].length), 0)];
  const cornersOf = (cell, place) =>
    place
      .reduce(
        (all, t, a) =>
          all.flatMap((index) =>
            (t === 0 || t === 1 ? [t] : [0, 1]).map((d) => [...index, cell[a] + d]),
          ),
        [[]],
      )
      .map(datum);
  const faults = [];
  for (let k = 0; k < count; k++) {
    const cell = knots.map((x) => random.integer(0, Math.max(x.length - 2, 0)));
    const middle = knots.map((x) => (x.length > 1 ? 0.5 : 0));
    const widths = knots.map((x, a) => (x[cell[a] + 1] ?? x[0]) - x[cell[a]]);
    const pointAt = (place) =>
      place.map((t, a) => (t === 1 ? knots[a][cell[a] + 1] : knots[a][cell[a]] + t * widths[a]));
    const around = cornersOf(cell, middle);
    if (around.some(Number.isNaN)) {
      if (!Number.isNaN(f.at(pointAt(middle))))
        faults.push(`a value in the hole at ${pointAt(middle)}`);
      continue;
    }
    const place = middle.map((t) => t && random.pick([0, 1, 1e-5, random(), random(), random()]));
    const point = pointAt(place);
    const [value, corners] = [f.at(point), cornersOf(cell, place)];
    if (!(value >= min && value <= max)) faults.push(`${value} is out of bounds at ${point}`);
    if (between && !(value >= Math.min(...corners) && value <= Math.max(...corners)))
      faults.push(`${value} is not between its corners at ${point}`);
    const rounding = 64 * Number.EPSILON * Math.max(...around.map(Math.abs));
    directions.forEach((side, a) => {
      if (!side || !widths[a]) return;
      const further = place.with(a, place[a] + (1 - place[a]) * random.pick([1e-3, random()]));
      if (!(side * (f.at(pointAt(further)) - value) >= -rounding))
        faults.push(`a step back along axis ${a} at ${point}`);
    });
  }
  return faults;
}

/** The control values of a cubic piece that give, on one of its faces, the value and the slope across it. */
function faceOf({ from, to, sizes, values }, axis, end) {
  const stride = sizes.slice(axis + 1).reduce((p, q) => p * q, 1);
  const inward = end ? -stride : stride;
  return values.flatMap((value, n) =>
    Math.floor(n / stride) % sizes[axis] === end * (sizes[axis] - 1)
      ? {
          value,
          slope:
            ((end ? -1 : 1) * (sizes[axis] - 1) * (values[n + inward] - value)) /
            (to[axis] - from[axis]),
        }
      : [],
  );
}

/** Each face, the seams of periods included, on which two pieces differ in value or slope; and how many faces there are. */
export function faceFaults(f, periods) {
  const pieces = [...f.pieces()];
  const byCorner = new Map(pieces.map((piece) => [`${piece.from}`, piece]));
  const faults = [];
  let faces = 0;
  for (const piece of pieces) {
    piece.to.forEach((end, axis) => {
      const start = periods[axis] && end === f.domain[axis][1] ? f.domain[axis][0] : end;
      const next = piece.sizes[axis] > 1 && byCorner.get(`${piece.from.with(axis, start)}`);
      if (!next) return;
      faces++;
      const rounding =
        64 * Number.EPSILON * Math.max(...[...piece.values, ...next.values].map(Math.abs));
      const width = Math.min(end - piece.from[axis], next.to[axis] - start);
      const theirs = faceOf(next, axis, 0);
      const agrees = ({ value, slope }, n) =>
        Math.abs(value - theirs[n].value) <= rounding &&
        Math.abs(slope - theirs[n].slope) <= rounding / width + 1e-9 * Math.abs(slope);
      if (!faceOf(piece, axis, 1).every(agrees))
        faults.push(`a crease across axis ${axis} at ${next.from}`);
    });
  }
  return { faults, faces };
}
