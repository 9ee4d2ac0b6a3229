import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, it } from 'vitest';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const PROGRAM = String.raw`
  import { readTable } from './index.js';
  Promise.all(['[{"x":0,"y":7}]', 'x,y\n0,8\n'].map((text) => readTable(text))).then((tables) =>
    console.log(tables.map((table) => table.column('y').series()).join()),
  );`;

it.each(['cjs', 'esm'] as const)(
  'reads JSON and CSV from a bundle for Node, as %s',
  async (format) => {
    const { outputFiles } = await build({
      stdin: { contents: PROGRAM, resolveDir: path('.') },
      alias: {
        '@shapekeep/core/internal': path('../../core/src/internal.ts'),
        '@shapekeep/core/authoring': path('../../core/src/authoring.ts'),
      },
      bundle: true,
      platform: 'node',
      format,
      write: false,
    });
    const type = `--input-type=${format === 'esm' ? 'module' : 'commonjs'}`;
    const output = execFileSync(process.execPath, [type], { input: outputFiles[0].text });
    expect(String(output)).toBe('7,8\n');
  },
  60_000,
);
