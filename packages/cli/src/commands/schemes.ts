import type { Kind, ParameterSpec, Scheme } from '@shapekeep/core';
import { describeRange } from '@shapekeep/core/internal';
import { formatCsv } from '@shapekeep/tables';
import { escapeControls } from '@shapekeep/tables/internal';
import type { Command } from 'commander';
import type { Context } from '../context.js';
import { addOutputFlags, type OutputFlags, readFormat } from '../flags/output-flags.js';
import { formatRecords } from '../io/findings.js';
import { writeOutput } from '../io/output.js';

const USES: Partial<Record<Kind, string>> = {
  ndgrid: '--scheme ID, with --axes',
  estimator: '--estimator ID',
  basis: 'in the library only',
};

const EXAMPLES = `
Examples:
  shapekeep schemes
  shapekeep schemes --format json`;

function describeParameter([name, spec]: [string, ParameterSpec]): string {
  const facts = spec.choices
    ? [spec.choices.join(' | ')]
    : [describeRange(spec), spec.per && `one value, or one for each ${spec.per}`];
  if (spec.default !== undefined) facts.push(`default ${spec.default}`);
  return `${name} (${facts.filter(Boolean).join('; ') || 'a number'}): ${spec.description}`;
}

function describeScheme({ id, title, role, shapes, parameters, source }: Scheme): string[] {
  const details = [
    ...(shapes.length > 0 ? [`keeps: ${shapes.join(', ')}`] : []),
    ...Object.entries(parameters).map((entry) => `--param ${describeParameter(entry)}`),
    ...(source ? [`source: ${source.authors} (${source.year})`] : []),
  ];
  return [
    `  ${id}${role ? ` (${role})` : ''}: ${title}`,
    ...details.map((line) => `      ${line}`),
  ];
}

function asText(schemes: readonly Scheme[]): string {
  const sections = [...new Set(schemes.map(({ kind }) => kind))].map((kind) => [
    `${kind} (${USES[kind] ?? '--scheme ID'})`,
    ...schemes.filter((scheme) => scheme.kind === kind).flatMap(describeScheme),
  ]);
  return sections.map((lines) => `${lines.map(escapeControls).join('\n')}\n`).join('\n');
}

function asJson(schemes: readonly Scheme[]): string {
  const records = schemes.map(({ id, kind, title, role, shapes, parameters, source }) => ({
    id,
    kind,
    title,
    role,
    shapes,
    parameters,
    source,
  }));
  return formatRecords(records);
}

function asCsv(schemes: readonly Scheme[]): string {
  const rows = schemes.map(({ id, kind, title, role = '', shapes, parameters }) => [
    id,
    kind,
    title,
    role,
    shapes.join(' '),
    Object.entries(parameters).map(describeParameter).join(' / '),
  ]);
  return formatCsv([['id', 'kind', 'title', 'role', 'shapes', 'parameters'], ...rows]);
}

/** Adds `shapekeep schemes`. */
export function addSchemes(program: Command, context: Context): void {
  const command = program
    .command('schemes')
    .description('list the schemes, with the shapes that each keeps and its parameters')
    .addHelpText('after', EXAMPLES)
    .action((flags: OutputFlags) => {
      const describe = { text: asText, csv: asCsv, json: asJson }[readFormat(flags) ?? 'text'];
      return writeOutput(context, flags.output, [describe(context.registry.list())]);
    });
  addOutputFlags(command, 'a list to read');
}
