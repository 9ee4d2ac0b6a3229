import { type Certificate, trySchemes } from '@shapekeep/analysis';
import type { CurveData, Scheme, Shape } from '@shapekeep/core';
import { SHAPES, show } from '@shapekeep/core/internal';
import type { Command } from 'commander';
import { noteCorners } from '../auto-notes.js';
import type { Context } from '../context.js';
import { addColumnFlags, type ColumnFlags } from '../flags/column-flags.js';
import {
  addCurveFlags,
  type CurveFlags,
  type CurveRecipe,
  schemeFlag,
} from '../flags/curve-flags.js';
import { addOutputFlags, type OutputFlags } from '../flags/output-flags.js';
import { withFlags } from '../flags/with-flags.js';
import { writeFindings } from '../io/findings.js';
import { protectInputs } from '../io/output.js';
import { chooseScheme } from '../registry.js';
import { axisName, inLines, withLines } from '../retell.js';
import { coordinatesOf, openSubjects, placeOf, type Subject, type Subjects } from '../subjects.js';

type CheckFlags = ColumnFlags & CurveFlags & OutputFlags;

interface Verdict {
  series: string;
  shape: Shape;
  inData: boolean;
  scheme: string;
  guaranteed: boolean;
  status: string;
  /** A coordinate for each axis. JSON has the fields of `placeOf` instead. */
  at?: (number | string)[];
  quantity?: string;
  value?: number;
  /** This and `witnesses` are only in JSON, so that a table has one row for each shape. */
  reason?: string;
  witnesses?: object[];
}

const ABOUT = ['series', 'shape', 'inData', 'scheme', 'guaranteed', 'status'] as const;
const FAULT = ['quantity', 'value'];
const QUANTITIES = ['value', 'slope', 'second derivative'];

const EXAMPLES = `
The exit status is 1 if the data lack a shape that was asked for, or the result loses one.

Examples:
  shapekeep check rain.csv
  shapekeep check prices.csv --shape convex,decreasing --min 0
  shapekeep check sahara.csv --z precip
  shapekeep check sahara.csv --z precip --shape between
  shapekeep check engine.csv --axes rpm,throttle,air --z torque --shape throttle=increasing
  shapekeep check plume.csv --z ppm --max 80`;

function checkSubject(
  context: Context,
  { name, origin, data }: Subject,
  scheme: Scheme<Subjects['kind']>,
  options: Subjects['options'],
): Verdict[] {
  const { lacking, result, certificates } = withLines(origin, () => {
    const { faults, attempts } = trySchemes([scheme], data, options);
    const [{ result, certificates, thrown }] = attempts;
    if (!result) throw thrown;
    return { lacking: faults, result, certificates };
  });
  if (result.kind === 'curve') {
    const drawn = { name, axis: { ...origin.axes.x, name: origin.names.x }, curve: result };
    noteCorners(context, drawn, data as CurveData, { scheme, options } as CurveRecipe);
  }
  const shapes = SHAPES.filter((shape) => lacking.has(shape) || certificates.has(shape));
  return shapes.map((shape): Verdict => {
    const fault = lacking.get(shape);
    const guaranteed = !fault && result.report.shapes.includes(shape);
    const about = { series: name, shape, inData: !fault, scheme: scheme.id, guaranteed };
    if (fault) {
      context.violation(withFlags(inLines(origin, fault)));
      return {
        ...about,
        status: 'violated',
        at: coordinatesOf(origin, fault),
        ...placeOf(origin, fault),
        quantity: 'data',
        value: fault.value,
      };
    }
    const { status, witnesses, reason } = certificates.get(shape) as Certificate;
    if (!witnesses) return { ...about, status, reason };
    const promise = guaranteed ? 'although it claims to keep it' : 'which it does not guarantee';
    const faults = witnesses.map((witness) => {
      const where = coordinatesOf(origin, witness).map(
        (at, k) => `${show(axisName(origin, k))} = ${at}`,
      );
      context.violation(
        `Column ${show(name)}: at ${where.join(', ')}, scheme ${show(scheme.id)} loses the shape ${shape}, ${promise}.`,
      );
      const { axisIndex, value, side } = witness;
      const axis = axisIndex === undefined ? witness.axis : axisName(origin, axisIndex);
      const quantity = QUANTITIES[witness.order] + (axis ? ` along ${axis}` : '');
      return { ...placeOf(origin, witness), quantity, value, side };
    });
    const { side, ...worst } = faults[0];
    const at = coordinatesOf(origin, witnesses[0]);
    return { ...about, status, at, ...worst, reason, witnesses: faults };
  });
}

async function check(context: Context, file: string, flags: CheckFlags): Promise<void> {
  protectInputs(flags.output, [file]);
  const { kind, options, subjects } = await openSubjects(context, file, flags, flags.scheme);
  const scheme = chooseScheme(context.registry, kind, flags.scheme);
  const verdicts = subjects.flatMap((subject) => checkSubject(context, subject, scheme, options));
  const [{ origin }] = subjects;
  const axes = Object.keys(origin.axes).map((key) => {
    const name = kind === 'ndgrid' ? origin.names[key] : key;
    return [...ABOUT, ...FAULT].includes(name) ? `at ${name}` : name;
  });
  const header = [...ABOUT, ...axes, ...FAULT];
  const rows = verdicts.map((verdict) => [
    ...ABOUT.map((name) => String(verdict[name])),
    // As text, a place keeps all of its digits on a terminal too.
    ...axes.map((_, k) => verdict.at?.[k].toString()),
    verdict.quantity,
    verdict.value,
  ]);
  const records = verdicts.map(({ at, ...record }) => record);
  await writeFindings(context, flags, { header, rows, records });
}

/** Adds `shapekeep check`. */
export function addCheck(program: Command, context: Context): void {
  const command = program
    .command('check')
    .description(
      'find the shapes of each series or of a surface, and prove that a scheme keeps them',
    )
    .addHelpText('after', EXAMPLES)
    .action((file: string, flags: CheckFlags) => check(context, file, flags));
  addColumnFlags(command);
  addCurveFlags(command, schemeFlag(context.registry));
  addOutputFlags(command, 'a table on a terminal, and CSV elsewhere');
}
