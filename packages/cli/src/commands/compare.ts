import { type Comparison, compare, type Witness } from '@shapekeep/analysis';
import { describeError } from '@shapekeep/analysis/internal';
import { phrase, SHAPES, show } from '@shapekeep/core/internal';
import { type Command, Option } from 'commander';
import type { Context } from '../context.js';
import { addColumnFlags, type ColumnFlags } from '../flags/column-flags.js';
import { addCurveFlags, type CurveFlags } from '../flags/curve-flags.js';
import { addOutputFlags, type OutputFlags } from '../flags/output-flags.js';
import { collect, splitList } from '../flags/values.js';
import { readVariant } from '../flags/variant-flag.js';
import { withFlags } from '../flags/with-flags.js';
import { type Findings, writeFindings } from '../io/findings.js';
import { protectInputs } from '../io/output.js';
import { type Origin, withAxisNames, withLines } from '../retell.js';
import { openSubjects, placeOf } from '../subjects.js';

interface CompareFlags extends ColumnFlags, Omit<CurveFlags, 'scheme'>, OutputFlags {
  scheme?: string[];
  variant?: string[];
}

type Row = Comparison & { series: string; origin: Origin };

const EXAMPLES = `
Examples:
  shapekeep compare rain.csv
  shapekeep compare prices.csv --y bid --shape convex --format json
  shapekeep compare rain.csv --scheme tension --variant "taut: tension tension=4"
  shapekeep compare sahara.csv --z precip
  shapekeep compare rain.csv --plugin my-scheme.js`;

function toRecord({ origin, ...row }: Row): object {
  const placed = (witness: Witness): object => ({ ...witness, ...placeOf(origin, witness) });
  const shapes = Object.entries(row.shapes).map(([shape, certificate]) => {
    const { witness, witnesses } = certificate;
    return [
      shape,
      { ...certificate, witness: witness && placed(witness), witnesses: witnesses?.map(placed) },
    ];
  });
  return { ...row, shapes: Object.fromEntries(shapes) };
}

function tabulate(rows: readonly Row[]): Findings {
  const shapes = SHAPES.filter((shape) => rows.some((row) => row.shapes[shape]));
  const figures = ['holdoutError', 'roughness', 'buildTime', 'evaluateTime'] as const;
  return {
    header: ['series', 'scheme', ...shapes, 'continuity', ...figures, 'error'],
    rows: rows.map((row) => [
      row.series,
      row.label,
      ...shapes.map((shape) => row.shapes[shape]?.status),
      row.continuity,
      ...figures.map((figure) => row[figure]),
      row.error,
    ]),
    records: rows.map(toRecord),
  };
}

async function compareFile(context: Context, file: string, flags: CompareFlags): Promise<void> {
  const { registry } = context;
  protectInputs(flags.output, [file]);
  const ids = flags.scheme && [...new Set(flags.scheme.flatMap(splitList))];
  const typed = (flags.variant ?? []).map(readVariant);
  const { kind, options, subjects } = await openSubjects(
    context,
    file,
    { ...flags, scheme: undefined },
    ids?.[0] ?? typed[0]?.id,
  );
  const variants = typed.map(({ id, estimator, ...rest }) => ({
    ...rest,
    scheme: registry.get(id, kind),
    estimator: estimator === undefined ? undefined : registry.get(estimator, 'estimator'),
  }));
  const named = [...(ids ?? []).map((id) => registry.get(id, kind)), ...variants];
  const schemes = named.length > 0 ? named : registry.list({ kind });
  const rows = subjects.flatMap(({ name, origin, data }) =>
    withLines(origin, () => compare(schemes, data, options)).map(
      ({ errorParts, ...row }): Row => ({
        series: name,
        ...row,
        error: errorParts
          ? describeError(withFlags(withAxisNames(origin, phrase(...errorParts))))
          : row.error,
        origin,
      }),
    ),
  );
  const result = kind === 'curve' ? 'curve' : kind === 'ndgrid' ? 'table' : 'surface';
  for (const { series, label, sameAs } of rows) {
    if (sameAs)
      context.note(
        `Column ${show(series)}: ${show(label)} gives the same ${result} as ${show(sameAs)}.`,
      );
  }
  await writeFindings(context, flags, tabulate(rows));
}

/** Adds `shapekeep compare`. */
export function addCompare(program: Command, context: Context): void {
  const command = program
    .command('compare')
    .description(
      'judge every scheme on each series, or on a surface: shapes, hold-out error, roughness and times',
    )
    .addHelpText('after', EXAMPLES)
    .action((file: string, flags: CompareFlags) => compareFile(context, file, flags));
  addColumnFlags(command);
  addCurveFlags(
    command,
    new Option(
      '--scheme <ids>',
      'the schemes to compare (default: all, unless there is a --variant)',
    ).argParser(collect),
  );
  command.option(
    '--variant <text>',
    'a scheme with settings of its own, as "[label:] id [name=value ...] [estimator=id] [published]"; may be repeated',
    collect,
  );
  addOutputFlags(command, 'a table on a terminal, and CSV elsewhere');
}
