import { describe, expect, test } from 'vitest';
import { listPackages, readManifest, root } from '../scripts/workspace.js';
import {
  findCycles,
  findImportFaults,
  findNamedSchemes,
  folderOf,
  LAYERS,
  type Package,
} from './import-rules.js';

const packages: Package[] = listPackages();

describe('the workspace', () => {
  test('gives every package a place in the order, and the name of its folder', () => {
    for (const { folder, manifest } of packages) {
      expect(LAYERS).toContain(folder);
      expect(folderOf(manifest.name)).toBe(folder);
    }
  });

  test('imports only upwards, only what it declares, and Node only where it may', () => {
    expect(packages.flatMap(findImportFaults)).toEqual([]);
  });

  test('has no files that import one another in a ring', () => {
    expect([...packages, ...listPackages('apps')].flatMap(findCycles)).toEqual([]);
  });

  test('names no scheme in analysis, render, the command or the apps for users', async () => {
    const { registry } = await import('shapekeep');
    const ids = registry.list().map(({ id }) => id);
    // linear is also a way to extrapolate, which any package may name.
    const telling = ids.filter((id) => id !== 'linear');
    const readers = [
      ...packages.filter(({ folder }) => ['analysis', 'render', 'cli'].includes(folder)),
      ...listPackages('apps').filter(({ folder }: Package) => folder !== 'bench'),
    ];
    expect(telling).toContain('tension');
    expect(readers.flatMap(({ sources }) => sources.map(({ path }) => path))).toContain('main.tsx');
    expect(readers.flatMap((reader) => findNamedSchemes(reader, telling))).toEqual([]);
  });

  test('lets no app import an internal entry', () => {
    const inside = listPackages('apps').flatMap(({ folder, sources }) =>
      sources.flatMap(({ path, text }) =>
        Array.from(
          text.matchAll(/@shapekeep\/\w+\/internal/g),
          ([entry]) => `${folder}/src/${path}: ${entry}`,
        ),
      ),
    );
    expect(inside).toEqual([]);
  });

  test('lists in its root exactly the outside dependencies of the packages, at their versions', () => {
    const lines = ({ dependencies = {} }: Package['manifest']): string[] =>
      Object.entries(dependencies).map((entry) => entry.join(' '));
    const outside = packages
      .flatMap(({ manifest }) => lines(manifest))
      .filter((line) => !line.includes(' workspace:'));
    expect(new Set(lines(readManifest(root)))).toEqual(new Set(outside));
  });
});

describe('the rules', () => {
  const sample = (folder: string, text: string, dependencies = {}, path = 'index.ts'): Package => ({
    folder,
    manifest: { name: `@shapekeep/${folder}`, dependencies },
    sources: [{ path, text }],
  });

  test.each([
    ['is not above it', sample('core', '', { '@shapekeep/univariate': 'workspace:*' })],
    ['is an outside dependency', sample('triangular', '', { three: '1' })],
    ['is not among its dependencies', sample('core', "import type { A } from '@shapekeep/cli';")],
    ['is outside the package', sample('core', "export * from '../../cli/src/index.js';")],
    [
      'is closed to plugins',
      sample('bases', "import '@shapekeep/core/internal';", {}, 'schemes/a.ts'),
    ],
    ['needs Node', sample('render', "await import('fs');")],
  ])('catch a module that %s', (fault, subject) => {
    expect(findImportFaults(subject)).toEqual([expect.stringContaining(fault)]);
  });

  test.each([
    ['a.tsx', 'const a = <p>It is <Plot id="pchip" /></p>;'],
    ['a.vue', '<template><Plot id="pchip" /></template>'],
    ['b.vue', '<script setup lang="ts">get("pchip");</script>'],
  ])('catch a scheme named in %s', (path, text) => {
    const subject = { ...sample('cli', ''), sources: [{ path, text }] };
    expect(findNamedSchemes(subject, ['pchip'])).toEqual([`cli/src/${path}: 'pchip'`]);
  });

  test.each([
    ["import { a } from '../a.js';", 1],
    ["import '../a.js';", 1],
    ["import a, { type A } from '../a.js';", 1],
    ["export * from '../a.js';", 1],
    ["import type { A } from '../a.js';", 0],
    ["export { type A } from '../a.js';", 0],
  ])('count the rings that %s closes', (text, count) => {
    const sources = [
      { path: 'a.ts', text: "export { b } from './deep/b.js';" },
      { path: 'deep/b.tsx', text },
    ];
    expect(findCycles({ ...sample('cli', ''), sources })).toEqual(
      Array(count).fill('cli: a → deep/b → a'),
    );
  });

  test('catch a scheme named by its export or its id, but not in a comment', () => {
    const text = "import { rationalBall as a } from 'b'; get('pchip'); // 'pchip'";
    expect(findNamedSchemes(sample('cli', text), ['rational-ball', 'pchip'])).toEqual([
      'cli/src/index.ts: rationalBall',
      "cli/src/index.ts: 'pchip'",
    ]);
  });
});
