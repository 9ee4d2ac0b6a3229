import type { CurveData, CurveOptions, GridData, GridOptions, Scheme } from '@shapekeep/core';
import { refuse } from '@shapekeep/core/authoring';
import { show } from '@shapekeep/core/internal';
import type { FigureAxis, FigureOptions } from '@shapekeep/render/plot';
import { parseCell } from '@shapekeep/tables';
import { type Command, Option } from 'commander';
import type { Context } from '../context.js';
import { addColumnFlags, type ColumnFlags } from '../flags/column-flags.js';
import { addCurveFlags, type CurveFlags } from '../flags/curve-flags.js';
import { collect, splitList, toNumber } from '../flags/values.js';
import { withFlags } from '../flags/with-flags.js';
import { writeOutput } from '../io/output.js';
import { chooseScheme } from '../registry.js';
import { inLines, type Origin } from '../retell.js';
import { shiftOnto } from '../sampling/listed-positions.js';
import { openSubjects, type Subjects } from '../subjects.js';
import { isSurface } from '../surfaces/fit-surface.js';

interface PlotFlags extends ColumnFlags, Omit<CurveFlags, 'scheme'> {
  scheme?: string[];
  from?: string;
  to?: string;
  title?: string;
  width?: string;
  height?: string;
  output?: string;
}

const EXAMPLES = `
Each scheme gets a panel, which says what was proved and marks what was violated.

Examples:
  shapekeep plot rain.csv -o rain.svg
  shapekeep plot rain.csv --scheme tension,spline --from 2015-03-01 --to 2015-03-31 -o march.svg
  shapekeep plot prices.csv --y bid,ask --shape convex --scheme all --width 1400 -o prices.svg
  shapekeep plot sahara.csv --z precip --title "Rain in 2016" -o sahara.svg
  shapekeep plot plume.csv --z ppm --max 80 > plume.svg`;

function checkFlags(flags: PlotFlags): void {
  if (/\.(png|jpe?g|gif|webp|pdf|eps|csv|json)$/i.test(flags.output ?? '')) {
    refuse('invalid-option', `-o ${show(flags.output)} would hold SVG. End its name in .svg.`);
  }
  if (isSurface(flags) && (flags.from ?? flags.to) !== undefined) {
    refuse('invalid-option', '--from and --to are for curves. Leave them out for a surface.');
  }
}

function readSize(flag: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  return (
    toNumber(text) ??
    refuse('invalid-option', `${flag} cannot be ${show(text)}. Give a number of pixels.`)
  );
}

function readPlace(flag: string, text: string | undefined, origin: Origin): number | undefined {
  if (text === undefined) return undefined;
  const cell =
    parseCell(text) ??
    refuse('invalid-option', `${flag} cannot be ${show(text)}. Give a number or an ISO date.`);
  return cell.value + shiftOnto({ ...origin.axes.x, name: origin.names.x }, cell, text, flag);
}

function axisOf({ names, axes }: Origin, letter: 'x' | 'y'): FigureAxis {
  return { name: names[letter], kind: axes[letter].kind, offset: axes[letter].offset };
}

/** Puts a problem in terms of the file and the flags, and notes it once. */
function reteller(context: Context, { subjects }: Subjects): FigureOptions['retell'] {
  const told = new Set<string>();
  return (problem, series) => {
    const { origin } = subjects[series];
    const text = withFlags(problem.indices.length > 0 ? inLines(origin, problem) : problem);
    if (!told.has(text)) context.note(text);
    told.add(text);
    return text;
  };
}

async function plot(context: Context, file: string, flags: PlotFlags): Promise<void> {
  checkFlags(flags);
  const size = {
    width: readSize('--width', flags.width),
    height: readSize('--height', flags.height),
  };
  const { registry } = context;
  const ids = [...new Set(flags.scheme?.flatMap(splitList))];
  const named = ids.filter((id) => id !== 'all');
  const read = await openSubjects(context, file, { ...flags, scheme: undefined }, named[0]);
  const { kind, options, subjects } = read;
  const chosen = new Set([
    ...named.map((id) => registry.get(id, kind)),
    ...(ids.includes('all') ? registry.list({ kind }) : []),
  ]);
  const schemes = chosen.size > 0 ? [...chosen] : [chooseScheme(registry, kind)];

  context.progress.update('Drawing');
  // These take longer to load than most other commands take to run.
  const [{ plotCurves, plotSurface }, { DOMParser }] = await Promise.all([
    import('@shapekeep/render/plot'),
    import('linkedom'),
  ]);
  const [{ name, origin, data }] = subjects;
  const figure: FigureOptions = {
    // Only an XML document is written out as well-formed XML.
    document: new DOMParser().parseFromString('<svg/>', 'image/svg+xml') as unknown as Document,
    title: flags.title,
    ...size,
    x: axisOf(origin, 'x'),
    retell: reteller(context, read),
  };
  const svg =
    kind === 'curve'
      ? plotCurves(
          schemes as Scheme<'curve'>[],
          subjects.map((each) => ({ name: each.name, data: each.data as CurveData })),
          options as CurveOptions,
          {
            ...figure,
            from: readPlace('--from', flags.from, origin),
            to: readPlace('--to', flags.to, origin),
          },
        )
      : plotSurface(schemes as Scheme<'grid'>[], data as GridData, options as GridOptions, {
          ...figure,
          y: axisOf(origin, 'y'),
          z: { name },
        });
  svg.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
  await writeOutput(context, flags.output, [`${svg.outerHTML}\n`]);
}

/** Adds `shapekeep plot`. */
export function addPlot(program: Command, context: Context): void {
  const command = program
    .command('plot')
    .description('draw curves over their data, or a surface as a heat map, as SVG')
    .addHelpText('after', EXAMPLES)
    .action((file: string, flags: PlotFlags) => plot(context, file, flags));
  addColumnFlags(command);
  addCurveFlags(
    command,
    new Option(
      '--scheme <ids>',
      'one or several schemes, or all (default: the one that resample uses)',
    ).argParser(collect),
  );
  command
    .optionsGroup('The picture:')
    .option('--from <x>', 'show curves from this number or date; all the data still count')
    .option('--to <x>', 'show curves up to this number or date')
    .option('--title <text>', 'a heading')
    .option('--width <pixels>', 'of the whole picture (default: 720, or 1000 for several schemes)')
    .option('--height <pixels>', 'of the whole picture (default: what the panels need)')
    .option('-o, --output <file>', 'write to a file, whole or not at all');
}
