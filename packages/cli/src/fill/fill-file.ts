import { refuse } from '@shapekeep/core/authoring';
import type { Column } from '@shapekeep/tables';
import { escapeControls, rewriteTable } from '@shapekeep/tables/internal';
import type { Context } from '../context.js';
import type { OutputFlags } from '../flags/output-flags.js';
import { writeOutput } from '../io/output.js';
import { writeResults } from '../io/results.js';
import { isSurface } from '../surfaces/fit-surface.js';
import { notePlans, type Plan, planChanges, withFourDecimals, withoutDeclined } from './changes.js';
import { convertedMatrix, convertedTable, isConversion } from './conversion.js';
import { curveGaps, type GapFlags, quiet } from './gaps.js';
import { readBackFault } from './read-back.js';
import { surfaceGaps } from './surface-gaps.js';
import { openUserFile, type UserFile } from './user-file.js';

export type FillFlags = GapFlags & OutputFlags;

interface Filled {
  readonly bytes: Uint8Array;
  readonly plans: readonly Plan[];
  readonly stale: boolean;
  /** Why the bytes would not be read as the filled table. */
  readonly fault?: string;
}

async function patch(
  file: UserFile,
  axes: readonly Column[],
  wanted: readonly Plan[],
): Promise<Filled> {
  const { table } = file;
  const rows = { ...table, rowCount: wanted[0].values.length, anchor: axes[0].position };
  const changes = wanted.flatMap((plan) => plan.changes);
  const { bytes, declined, stale } = await rewriteTable(file.bytes, rows, changes);
  const plans = wanted.map((plan) => withoutDeclined(plan, declined));
  if (bytes === file.bytes) return { bytes, plans, stale };
  const fault = await readBackFault(table, () => file.readAgain(bytes), axes, plans);
  return { bytes, plans, stale, fault };
}

/** The user's file with its gaps filled, once it is known to read back as the same numbers. */
async function handBack(
  file: UserFile,
  axes: readonly Column[],
  plans: readonly Plan[],
): Promise<Filled> {
  const plain = await patch(file, axes, plans);
  const filled = plain.fault ? await patch(file, axes, plans.map(withFourDecimals)) : plain;
  if (!filled.fault) return filled;
  return refuse(
    'invalid-table',
    `${file.table.name} would not read back rightly once filled: ${filled.fault}. Check that no --missing-value lies among the data, or write a new table with --format.`,
  );
}

/** A terminal gets text that it only shows, whatever the file's encoding. */
function forScreen(bytes: Uint8Array, encoding: string): string {
  const text = new TextDecoder(encoding).decode(bytes, { stream: true });
  return text.replace(/\r\n?/g, '\n').replace(/[^\t\n]+/g, escapeControls);
}

/** Runs `shapekeep fill`. */
export async function fillFile(context: Context, path: string, flags: FillFlags): Promise<void> {
  const surface = isSurface(flags);
  // A surface is read once more, and gives its notes then.
  const file = await openUserFile(surface ? quiet(context) : context, path, flags);
  const { table } = file;
  const { output = '-' } = flags;
  const converting = isConversion(table, flags);
  const onScreen = context.stdout.isTTY && (output === '-' || output === '/dev/stdout');
  if (table.layout.format === 'xlsx' && onScreen && !converting) {
    refuse(
      'invalid-option',
      `${table.name} is a workbook, which a terminal cannot show. Add -o filled.xlsx, or --format csv.`,
    );
  }
  const { axes, series } = surface
    ? await surfaceGaps(context, file, flags)
    : curveGaps(context, table, flags);
  const wanted = series.map(planChanges);
  if (converting) {
    if (file.plain !== file.bytes) {
      refuse(
        'invalid-option',
        `In another format, ${table.name} would lose its formulas. Leave out --format, and give -o the ending of the input.`,
      );
    }
    const results = file.matrix
      ? convertedMatrix(file.matrix, wanted)
      : convertedTable(table, axes, wanted, flags.y !== undefined);
    notePlans(context, table, wanted);
    return writeResults(context, flags, results);
  }
  context.progress.announce('Filling', wanted[0].values.length);
  const { bytes, plans, stale } = await handBack(file, axes, wanted);
  notePlans(context, table, plans);
  if (stale) {
    context.note(
      'Formulas keep their old results until a spreadsheet program works them out again. The workbook asks for that on opening.',
    );
  }
  await writeOutput(context, output, [onScreen ? forScreen(bytes, table.layout.encoding) : bytes]);
}
