import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import * as whole from 'shapekeep';
import { expect, test } from 'vitest';
import { root } from '../scripts/workspace.js';

/** Bundles a program that imports only these names, and runs it. */
async function bundle(names, from = 'shapekeep') {
  const { outputFiles } = await build({
    stdin: {
      contents: `import { ${names} } from '${from}'; Object.assign(imported, { ${names} });`,
      resolveDir: root,
    },
    tsconfig: join(root, 'tsconfig.json'),
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  const [{ text, contents }] = outputFiles;
  const imported = {};
  runInNewContext(text, { imported, atob, TextDecoder, TextEncoder });
  const held = whole.schemes.filter(({ id }) => text.includes(`id:"${id}"`));
  return { imported, held, text, size: gzipSync(contents, { level: 9 }).length };
}

const kindsOf = (schemes) => [...new Set(schemes.map(({ kind }) => kind))];

const x = [0, 1, 2];
const sites = { x: [0, 1, 0, 1, 0.4], y: [0, 0, 1, 1, 0.6], z: [1, 2, 3, 5, 2] };
const calls = [
  ['interpolate', 'curve', { x, y: [0, 1, 4] }],
  ['interpolateGrid', 'grid', { x, y: x, z: [0, 1, 4, 1, 2, 5, 4, 5, 9] }],
  ['interpolateScattered', 'scattered', sites],
];

test.each(['@shapekeep/univariate', 'shapekeep'])(
  'tension alone from %s bundles to under 16 kB gzipped, with no other scheme',
  async (from) => {
    const { held, size } = await bundle('tension', from);
    expect(held).toEqual([whole.tension]);
    expect(size).toBeLessThan(16_000);
  },
);

test('interpolate bundles to 45 kB gzipped or less', async () => {
  expect((await bundle('interpolate')).size).toBeLessThanOrEqual(45_000);
});

test.each(['tension', 'interpolate'])('%s does not bring smooth', async (name) => {
  expect((await bundle(name)).text).not.toContain('not-converged');
  expect((await bundle(`${name}, smooth`)).text).toContain('not-converged');
});

test.each(calls)(
  '%s brings only %s schemes, and answers every id as the whole library does',
  async (name, kind, data) => {
    const { imported, held } = await bundle(name);
    expect(kindsOf(held)).toEqual([kind, 'estimator']);
    const outcome = (library, options) => {
      try {
        return JSON.stringify(library[name](data, options));
      } catch (error) {
        return error.code ?? expect.unreachable(error.stack);
      }
    };
    expect(outcome(imported, { scheme: 'nonesuch' })).toBe('unknown-scheme');
    for (const { id } of whole.schemes) {
      for (const options of [{ scheme: id }, { estimator: id }]) {
        expect(outcome(imported, options), JSON.stringify(options)).toBe(outcome(whole, options));
      }
    }
  },
);

test('in a bundle, interpolate finds an id that was registered', async () => {
  const { interpolate, registry, linear } = (await bundle('interpolate, registry, linear'))
    .imported;
  registry.register({ ...linear, id: 'polyline' });
  expect(interpolate({ x, y: [0, 1, 4] }, { scheme: 'polyline' }).at(1.5)).toBe(2.5);
});
