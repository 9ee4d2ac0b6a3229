const LANGUAGES = ['en', 'de', 'de-AT', 'fr', 'es', 'pt', 'it', 'nl', 'sv', 'da'];

let months: Map<string, number> | undefined;

function bare(word: string): string {
  return word.normalize('NFD').replace(/\P{L}/gu, '').toLowerCase();
}

/** Every start of a month's name, of three letters or more. One that two months share gives NaN. */
function listMonths(): Map<string, number> {
  const found = new Map([['mrz', 3]]);
  for (const language of LANGUAGES) {
    for (const month of ['long', 'short'] as const) {
      const { format } = new Intl.DateTimeFormat(language, { month, timeZone: 'UTC' });
      for (let number = 1; number <= 12; number++) {
        const name = bare(format(Date.UTC(2000, number - 1)));
        for (let length = 3; length <= name.length; length++) {
          const start = name.slice(0, length);
          found.set(start, (found.get(start) ?? number) === number ? number : NaN);
        }
      }
    }
  }
  return found;
}

/** The month, from 1, that a word names in full or in short; NaN if it names none. */
export function monthNumber(word: string): number {
  months ??= listMonths();
  return months.get(word.toLowerCase()) ?? months.get(bare(word)) ?? NaN;
}
