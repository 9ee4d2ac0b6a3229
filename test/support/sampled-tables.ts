/** Every point of a table with these axes, with the last axis running fastest. */
export function nodesOf(axes) {
  return axes.reduce(
    (points, axis) => points.flatMap((point) => Array.from(axis, (x) => [...point, x])),
    [[]],
  );
}

/** A function at the nodes of some axes, as the data of a table. */
export function sampled(axes, f) {
  return { axes, values: nodesOf(axes).map((point) => f(...point)) };
}

/** The columns of some points. */
export function columnsOf(points) {
  return points[0].map((_, k) => Float64Array.from(points, (point) => point[k]));
}
