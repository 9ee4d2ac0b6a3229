function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + +(a[i] !== b[j])));
    }
    row = next;
  }
  return row[b.length];
}

/** The way out of a name that is not known: the nearest one if it is close, and all of them. */
export function suggest(given: unknown, known: readonly string[]): string {
  if (known.length === 0) return 'There are none to choose from.';
  const text = typeof given === 'string' ? given.slice(0, 60).toLowerCase() : '';
  const distances = known.map((name) => editDistance(text, name.toLowerCase()));
  const least = Math.min(...distances);
  const guess =
    least <= (text.length + 1) / 2 ? `Did you mean '${known[distances.indexOf(least)]}'? ` : '';
  return `${guess}Choose from: ${known.join(', ')}.`;
}
