import { refuse } from '@shapekeep/core/internal-messages';

/** The most that `readTable` and `readMatrix` take. */
export const READ_LIMITS: Readonly<
  Record<'bytes' | 'workbookBytes' | 'rows' | 'columns' | 'cells' | 'rowCharacters', number>
> = Object.freeze({
  bytes: 4_000_000_000,
  workbookBytes: 200_000_000,
  rows: 50_000_000,
  columns: 100_000,
  cells: 250_000_000,
  rowCharacters: 4_000_000,
});

/** Refuses a table that has more of something than can be read. */
export function checkLimit(name: string, count: number, limit: number, things: string): void {
  if (count <= limit) return;
  refuse(
    'too-large',
    `${name} has over ${limit.toLocaleString('en-US')} ${things}, which is the most that is read. Split it, or keep only the part that you need.`,
  );
}
