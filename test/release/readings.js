/** A number with every bit of it, as text; or the code with which the query is refused. */
function exactly(read) {
  try {
    return [read()]
      .flat()
      .map((value) => (Object.is(value, -0) ? '-0' : String(value)))
      .join(' ');
  } catch (error) {
    if (error.code === undefined) throw error;
    return error.code;
  }
}

/** The values and derivatives of a curve at each `[x]`, or of a surface at each `[x, y]`. */
export function readings(f, places) {
  return places.map(([x, y]) =>
    (y === undefined
      ? [() => f.at(x), () => f.at(x, 1), () => f.at(x, 2), () => f.evaluate([x])[0]]
      : [
          () => f.at(x, y),
          () => f.gradient(x, y),
          () => f.evaluate([x], [y])[0],
          () => f.resample([x], [y])[0],
        ]
    )
      .map(exactly)
      .join(' | '),
  );
}
