import { refuse } from '@shapekeep/core/authoring';
import type { OutputFormat } from '@shapekeep/tables';
import { type Command, Option } from 'commander';

/** The flags that say where results go. */
export interface OutputFlags {
  format?: OutputFormat;
  output?: string;
}

/** Adds `--format` and `-o`. `otherwise` names what is written when no format is given. */
export function addOutputFlags(command: Command, otherwise: string): void {
  const description = `what to write in place of ${otherwise}`;
  command
    .optionsGroup('The output:')
    .addOption(new Option('--format <format>', description).choices(['csv', 'json']))
    .option('-o, --output <file>', 'write to a file, whole or not at all; .json implies JSON');
}

/** Refuses an output file whose ending promises a table in another format. */
export function checkTableEnding(command: string, { format, output = '' }: OutputFlags): void {
  if (format || !/\.(xlsx?|ods|tsv|jsonl)$/i.test(output)) return;
  refuse(
    'invalid-option',
    `-o ${JSON.stringify(output)} names a format that ${command} does not write. End the name in .csv or .json.`,
  );
}

/** The format asked for, by name or by the ending of the output file. */
export function readFormat({ format, output = '' }: OutputFlags): OutputFormat | undefined {
  return format ?? (/\.(csv|json)$/i.exec(output)?.[1].toLowerCase() as OutputFormat | undefined);
}
