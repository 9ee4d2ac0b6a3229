import { isRefusal } from '@shapekeep/analysis/internal';

import { escapeControls } from '@shapekeep/tables/internal';
import { Command, CommanderError } from 'commander';
import { addCheck } from './commands/check.js';
import { addCompare } from './commands/compare.js';
import { addExport } from './commands/export.js';
import { addFill } from './commands/fill.js';
import { addPlot } from './commands/plot.js';
import { addResample } from './commands/resample.js';
import { addSchemes } from './commands/schemes.js';
import { addSmooth } from './commands/smooth.js';
import type { Context, Streams } from './context.js';
import { collect } from './flags/values.js';
import { withFlags } from './flags/with-flags.js';
import { checkOutput } from './io/output.js';
import { createProgress } from './io/progress.js';
import { blamePlugin, loadPlugins } from './plugins.js';
import { builtInRegistry } from './registry.js';

const VIOLATION = 1;
const BAD_INPUT = 2;

const EXAMPLES = `
Examples:
  shapekeep resample rain.csv --step 6h
  shapekeep compare rain.csv
  shapekeep check rain.csv --min 0
  shapekeep resample --help

Exit status: 0; 1 when check finds a violation; 2 for bad input.`;

function ignore(): void {}

/** Runs the command on the given streams, and resolves to its exit status. */
export async function runProgram(argv: readonly string[], streams: Streams): Promise<number> {
  const { stdout, stderr } = streams;
  // A failed write is also sent as an event, which would end the process with a stack trace.
  for (const stream of [stdout, stderr]) stream.off('error', ignore).on('error', ignore);
  const progress = createProgress(stderr);
  const say = (line: string): void => {
    progress.clear();
    stderr.write(`${escapeControls(line)}\n`);
  };
  let status = 0;
  const context: Context = {
    get stdin(): Streams['stdin'] {
      return streams.stdin;
    },
    stdout,
    stderr,
    registry: builtInRegistry(),
    progress,
    note: (message) => say(`note: ${message}`),
    violation(message) {
      say(`violation: ${message}`);
      status = VIOLATION;
    },
  };
  const program = new Command('shapekeep')
    .description(
      'Smooth curves and surfaces through your data that stay positive, bounded, monotone or convex.',
    )
    .option(
      '--plugin <file>',
      'a JavaScript module that exports more schemes; may be repeated',
      collect,
    )
    .hook('preAction', async (root, command) => {
      const { plugin = [], output, at } = { ...root.opts(), ...command.opts() };
      const [file] = command.args;
      const inputs = [file, at].map((input) => (input === '-' ? streams.stdin.fd : input));
      checkOutput(output, [...inputs, ...plugin]);
      await loadPlugins(context.registry, plugin);
      const typing = [file, at].includes('-') && streams.stdin.isTTY;
      if (file !== undefined && !typing) progress.update('Reading');
    })
    .addHelpText('after', EXAMPLES)
    .configureHelp({ showGlobalOptions: true })
    .exitOverride()
    .showHelpAfterError('Add --help to see the usage.')
    .configureOutput({
      writeOut: (text) => stdout.write(text),
      writeErr: (text) => stderr.write(text),
      outputError: (text) => say(text.trimEnd().replace('\n(Did you mean', ' (Did you mean')),
    });
  addResample(program, context);
  addFill(program, context);
  addSmooth(program, context);
  addCompare(program, context);
  addCheck(program, context);
  addPlot(program, context);
  addExport(program, context);
  addSchemes(program, context);
  try {
    await program.parseAsync(argv, { from: 'user' });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_INPUT;
    const message = isRefusal(error) ? withFlags(error) : blamePlugin(error, program.opts().plugin);
    if (message === undefined) throw error;
    say(`error: ${message}`);
    return BAD_INPUT;
  } finally {
    progress.clear();
  }
}
