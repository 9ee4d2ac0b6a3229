import { realpathSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { describeError, isRefusal } from '@shapekeep/analysis/internal';
import { defineScheme, type Registry, type Scheme } from '@shapekeep/core';
import { refuse, say } from '@shapekeep/core/authoring';
import { show } from '@shapekeep/core/internal';
import { refuseFile } from './io/file-errors.js';

async function importFile(file: string): Promise<Record<string, unknown>> {
  try {
    const handle = await open(file);
    await handle.read({ length: 1 }).finally(() => handle.close());
  } catch (error) {
    refuseFile(error, 'read', file);
  }
  try {
    return await import(pathToFileURL(file).href);
  } catch (error) {
    return refuse(
      'invalid-scheme',
      `Cannot load the plugin ${JSON.stringify(file)}: ${describeError(error).replace(/\.$/, '')}. It must be an ES module that runs on its own.`,
    );
  }
}

function looksLikeScheme(value: unknown): value is Scheme {
  return typeof value === 'object' && value !== null && 'kind' in value;
}

/** A rule that throws is the plugin's fault, and is told as bad input and not as a crash of ours. */
function guarded(scheme: Scheme): Scheme {
  const build: Scheme['build'] = (data, options) => {
    try {
      return scheme.build(data, options);
    } catch (error) {
      if (isRefusal(error)) throw error;
      return refuse(
        'invalid-scheme',
        `Scheme ${show(scheme.id)} threw ${JSON.stringify(describeError(error))}. Correct the plugin.`,
      );
    }
  };
  return { ...scheme, build };
}

/** The message for an error that came out of a plugin's code, as when its curve is evaluated. */
export function blamePlugin(error: unknown, files: readonly string[] = []): string | undefined {
  const stack = (error instanceof Error && error.stack) || '';
  const file = files.find(
    (path) =>
      stack.includes(realpathSync(path)) || stack.includes(pathToFileURL(realpathSync(path)).href),
  );
  return (
    file &&
    `The plugin ${JSON.stringify(file)} threw ${JSON.stringify(describeError(error))}. Correct it.`
  );
}

/** A file that imports nothing can export what `defineScheme` takes. */
function complete(exported: Scheme): Scheme {
  return typeof exported.build === 'function' && exported.shapes && exported.parameters
    ? exported
    : defineScheme(exported);
}

/** Runs each file, and registers the schemes that it exports, alone or in arrays. */
export async function loadPlugins(registry: Registry, files: readonly string[]): Promise<void> {
  const seen = new Set<Scheme>();
  for (const file of files) {
    const exported = Object.values(await importFile(file))
      .flat()
      .filter(looksLikeScheme);
    if (exported.length === 0) {
      refuse(
        'invalid-scheme',
        `The plugin ${JSON.stringify(file)} exports no scheme. Add: export default defineScheme({ id, kind, title, … }).`,
      );
    }
    try {
      for (const scheme of exported) {
        if (!seen.has(scheme)) registry.register(guarded(complete(scheme)));
        seen.add(scheme);
      }
    } catch (error) {
      if (!isRefusal(error)) throw error;
      refuse(error.code, say`Plugin ${JSON.stringify(file)}: ${error}`);
    }
  }
}
