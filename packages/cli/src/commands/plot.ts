import type { CurveData, CurveOptions, GridData, GridOptions, Scheme } from '@shapekeep/core';
import { refuse } from '@shapekeep/core/authoring';
import { show } from '@shapekeep/core/internal';
import type { FigureAxis, FigureOptions } from '@shapekeep/render/plot';
import { parseCell } from '@shapekeep/tables';
import { type Command, Option } from 'commander';
import type { Context } from '../context.js';
import { originOf, withinTable } from '../fit-curves.js';
import { fitSmooth, openNoisyTable } from '../fit-smooth.js';
import { addColumnFlags, type ColumnFlags } from '../flags/column-flags.js';
import { addCurveFlags, type CurveFlags } from '../flags/curve-flags.js';
import { addSmoothSwitch, checkSmoothSwitch, type FitFlags } from '../flags/smooth-flags.js';
import { collect, readNumber, splitList } from '../flags/values.js';
import { withFlags } from '../flags/with-flags.js';
import { writeOutput } from '../io/output.js';
import { chooseScheme } from '../registry.js';
import { inLines, type Origin } from '../retell.js';
import { shiftOnto } from '../sampling/listed-positions.js';
import { openSlice } from '../slices/open-slice.js';
import { openSubjects, type Subjects, surfaceSubjects } from '../subjects.js';
import { isSurface, openSurface } from '../surfaces/fit-surface.js';

interface PlotFlags extends ColumnFlags, Omit<CurveFlags, 'scheme'>, FitFlags {
  smooth?: boolean;
  scheme?: string[];
  slice?: string[];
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
  shapekeep plot prices.csv --smooth --lower bid --upper ask --shape convex -o fit.svg
  shapekeep plot sahara.csv --z precip --title "Rain in 2016" -o sahara.svg
  shapekeep plot engine.csv --axes rpm,throttle,air --z torque --slice air=20 -o map.svg
  shapekeep plot plume.csv --z ppm --max 80 > plume.svg`;

function refuseStretch({ from, to }: PlotFlags): void {
  if ((from ?? to) === undefined) return;
  refuse('invalid-option', '--from and --to are for curves. Leave them out for a surface.');
}

function checkFlags(flags: PlotFlags): void {
  if (/\.(png|jpe?g|gif|webp|pdf|eps|csv|json)$/i.test(flags.output ?? '')) {
    refuse('invalid-option', `-o ${show(flags.output)} would hold SVG. End its name in .svg.`);
  }
  // With --axes, the slice may yet be a curve.
  if (isSurface(flags) && !flags.axes) refuseStretch(flags);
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

/** Reads the file, and picks the schemes. A table with any number of axes is drawn by a slice. */
async function openScene(
  context: Context,
  file: string,
  flags: PlotFlags,
): Promise<Subjects & { schemes: readonly Scheme[]; place?: string }> {
  const { registry } = context;
  const ids = [...new Set(flags.scheme?.flatMap(splitList))];
  const named = ids.filter((id) => id !== 'all');
  const schemesOf = <K extends Subjects['kind']>(kind: K): Scheme<K>[] => {
    const chosen = new Set([
      ...named.map((id) => registry.get(id, kind)),
      ...(ids.includes('all') ? registry.list({ kind }) : []),
    ]);
    return chosen.size > 0 ? [...chosen] : [chooseScheme(registry, kind)];
  };
  const plain = { ...flags, scheme: undefined };
  const surface = isSurface(flags) && (await openSurface(context, file, plain, named[0]));
  if (surface && surface.data.kind === 'ndgrid')
    return openSlice(context, surface, schemesOf('ndgrid'), flags.slice);
  if (flags.slice) {
    refuse(
      'invalid-option',
      '--slice cuts a table that is read with --axes and built by a scheme of the kind ndgrid. Give those, or leave it out.',
    );
  }
  const read = surface
    ? surfaceSubjects(context, surface)
    : await openSubjects(context, file, plain, named[0]);
  return { ...read, schemes: schemesOf(read.kind) };
}

/** The plotting library takes longer to load than most other commands take to run. */
function loadFigures(): Promise<typeof import('@shapekeep/render/plot')> {
  return import('@shapekeep/render/plot');
}

/** The figure's options that the flags alone settle. */
async function readFigure(flags: PlotFlags): Promise<FigureOptions> {
  const [width, height] = (['width', 'height'] as const).map((side) =>
    readNumber(`--${side}`, flags[side], 'a number of pixels'),
  );
  // Like the plotting library, this is slow to load.
  const { DOMParser } = await import('linkedom');
  // Only an XML document is written out as well-formed XML.
  const document = new DOMParser().parseFromString('<svg/>', 'image/svg+xml');
  return { document: document as unknown as Document, title: flags.title, width, height };
}

function readStretch(flags: PlotFlags, origin: Origin): { from?: number; to?: number } {
  return { from: readPlace('--from', flags.from, origin), to: readPlace('--to', flags.to, origin) };
}

async function drawSchemes(
  context: Context,
  file: string,
  flags: PlotFlags,
  sheet: FigureOptions,
): Promise<SVGSVGElement> {
  const read = await openScene(context, file, flags);
  const { kind, options, subjects, schemes, place } = read;
  if (kind !== 'curve') refuseStretch(flags);

  context.progress.update('Drawing');
  const { plotCurves, plotSurface } = await loadFigures();
  const [{ name, origin, data }] = subjects;
  const figure: FigureOptions = {
    ...sheet,
    title: sheet.title ?? (place ? `${name} at ${place}` : undefined),
    x: axisOf(origin, 'x'),
    // A slice's data are no rows of the file.
    retell: place === undefined ? reteller(context, read) : (problem) => withFlags(problem),
  };
  return kind === 'curve'
    ? plotCurves(
        schemes as Scheme<'curve'>[],
        subjects.map((each) => ({ name: each.name, data: each.data as CurveData })),
        options as CurveOptions,
        { ...figure, ...readStretch(flags, origin) },
      )
    : plotSurface(schemes as Scheme<'grid'>[], data as GridData, options as GridOptions, {
        ...figure,
        y: axisOf(origin, 'y'),
        z: { name },
      });
}

async function drawFits(
  context: Context,
  file: string,
  flags: PlotFlags,
  sheet: FigureOptions,
): Promise<SVGSVGElement> {
  const noisy = await openNoisyTable(context, file, flags);
  const { data, series, recipe } = noisy;
  const options = withinTable(recipe.options);
  const fits = series.map((source) => fitSmooth(context, noisy, source, flags, options));
  context.progress.update('Drawing');
  const { plotFits } = await loadFigures();
  const { min, max, minSlope, maxSlope } = options;
  const origin = originOf(data, series[0]);
  const figure = { ...sheet, x: axisOf(origin, 'x'), ...readStretch(flags, origin) };
  return plotFits(fits, { min, max, minSlope, maxSlope }, figure);
}

async function plot(context: Context, file: string, flags: PlotFlags): Promise<void> {
  checkFlags(flags);
  checkSmoothSwitch(flags);
  const draw = flags.smooth ? drawFits : drawSchemes;
  const svg = await draw(context, file, flags, await readFigure(flags));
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
  addSmoothSwitch(command);
  command
    .optionsGroup('The picture:')
    .option(
      '--slice <axis=place>',
      'with --axes, fix all but one or two axes, as in air=20',
      collect,
    )
    .option('--from <x>', 'show curves from this number or date; all the data still count')
    .option('--to <x>', 'show curves up to this number or date')
    .option('--title <text>', 'a heading')
    .option('--width <pixels>', 'of the whole picture (default: 720, or 1000 for several schemes)')
    .option('--height <pixels>', 'of the whole picture (default: what the panels need)')
    .option('-o, --output <file>', 'write to a file, whole or not at all');
}
