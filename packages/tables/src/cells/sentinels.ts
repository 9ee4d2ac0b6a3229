const NINES = /^(?:-9{2,}(?:\.9+)?|-9\.9+|9{3,}(?:\.9+)?)$/;
const DECLARATION =
  /\b(?:missing|no[ _-]?data|fill[ _]?value)(?:(?!\.\s)[^\d]){0,60}?(-9+(?:\.9+)?|9{3,}(?:\.9+)?)(?:\.?0*)(?!\.?\d)/gi;

/** The numbers, all nines, that prose gives as its marks for a missing value. */
export function declaredSentinels(prose: string): string[] {
  return [...new Set(Array.from(prose.matchAll(DECLARATION), ([, mark]) => mark))];
}

/** A value such as -999 that lies so far from all the others that it may mark a missing one. */
export function suspectedSentinel(values: Float64Array): number | undefined {
  const [least, most] = rangeWithout(values, NaN);
  return [least, most].find((extreme) => {
    if (!NINES.test(String(extreme))) return false;
    const [low, high] = rangeWithout(values, extreme);
    return low <= high && Math.max(low - extreme, extreme - high) > high - low;
  });
}

function rangeWithout(values: Float64Array, skipped: number): [number, number] {
  let [least, most] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (value === skipped) continue;
    if (value < least) least = value;
    if (value > most) most = value;
  }
  return [least, most];
}
