/** A number of any size up to 10^±decades; a third of the time, one from the very end. */
function anySize(random, decades) {
  const power = random() < 0.33 ? random.pick([-1, 1]) * (1 - 0.05 * random()) : 2 * random() - 1;
  return 10 ** (decades * power);
}

/** Running totals of steps whose sizes differ by up to 10^decades. */
function totals(random, count, decades, unit) {
  let sum = 0;
  return Array.from({ length: count }, () => {
    sum += unit * 10 ** (-decades * random());
    return sum;
  });
}

function extremeParameters(random, scheme) {
  const given = Object.entries(scheme.parameters).filter(() => random() < 0.5);
  return Object.fromEntries(
    given.map(([name, { choices, min = -1e300, max = 1e300 }]) => [
      name,
      random.pick(choices ?? [min, max, Math.min(Math.max(anySize(random, 30), min), max)]),
    ]),
  );
}

/** Data and options for a scheme from the far ends of what it takes. It refuses many of them. */
export function extremeCall(random, scheme) {
  const { kind } = scheme;
  const unit = () => (random() < 0.5 ? 1 : anySize(random, 305));
  const counts = [0, 1].map(() => random.pick([2, 3, 4, 6]));
  const count = kind === 'grid' ? counts[0] * counts[1] : counts[0] + counts[1] - 1;
  const axis = (length) => totals(random, length, random.pick([0, 2, 14]), unit());
  const [size, decades] = [unit(), random.pick([1, 15, 300])];
  const values =
    random() < 0.4
      ? totals(random, count, decades, size)
      : Array.from(
          { length: count },
          () => random.pick([0, 1, 1, 1]) * size * 10 ** (-decades * random()),
        );
  const options = { parameters: extremeParameters(random, scheme) };
  if (scheme.published) options.published = random() < 0.5;
  if (random() < 0.3) options.shape = random.pick(['none', ...scheme.shapes]);
  const bounded = scheme.shapes.includes('bounded') && random() < 0.4;
  const tilt = random.pick([0, size, size * unit()]);
  const slope = kind === 'curve' ? { slope: tilt } : { slopeX: tilt, slopeY: tilt / 3 };
  if (bounded) options.max = { intercept: Math.max(...values), ...slope };
  if (random() < 0.3) {
    values[Math.floor(random() * count)] = NaN;
    options.missing = random.pick(['split', 'bridge']);
  }
  const slopes = () => values.map(() => random.pick([-1, 0, 1]) * size * anySize(random, decades));
  const given = random() < 0.3;
  if (kind === 'curve') {
    options.periodic = !given && random() < 0.3;
    if (options.periodic) values[count - 1] = values[0];
    return { data: { x: axis(count), y: values, slopes: given ? slopes() : undefined }, options };
  }
  const [x, y] = kind === 'grid' ? counts.map(axis) : [axis(count), axis(count)];
  if (kind === 'scattered') y.push(...y.splice(0, counts[0]).reverse());
  return { data: { x, y, z: values, ...(given && { dx: slopes(), dy: slopes() }) }, options };
}
