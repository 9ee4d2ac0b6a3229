import { createRegistry, registry } from 'shapekeep';
import { expect, test } from 'vitest';
import { withBlocks } from '../apps/docs/scripts/blocks.js';
import { KIND_TITLES, listPages, pageOf } from '../apps/docs/scripts/manual.js';
import { listKernels, listPackages } from '../scripts/workspace.js';

const pages = new Map(listPages().map(({ path, text }) => [path, text]));

test.each(registry.list())('$id has a page with its formula, its facts and a figure', (scheme) => {
  const { id, kind, parameters } = scheme;
  const page = pages.get(pageOf(scheme));
  expect(page, `docs/${pageOf(scheme)}`).toBeDefined();
  expect(/<!-- figure: (.*) -->/.exec(page)?.[1].split(' ')).toContain(id);
  const alone = kind in KIND_TITLES;
  const part = alone ? page : page.split(/^## /m).find((text) => text.startsWith(`\`${id}\``));
  expect(part).toContain('```math');
  expect(part).toContain(`<!-- generated: ${alone ? 'facts' : 'origin'} ${id} -->`);
  if (Object.keys(parameters).length > 0) {
    expect(part).toContain(`<!-- generated: parameters ${id} -->`);
  }
});

test('what the pages take from the registry is up to date; if not, run docs:generate', () => {
  for (const [path, text] of pages) expect(text, path).toBe(withBlocks(text, registry));
});

test('a new scheme changes the table of its kind', () => {
  const added = { ...registry.get('pchip'), id: 'new-one', title: 'New', role: undefined };
  const grown = createRegistry([...registry.list(), added]);
  expect(withBlocks(pages.get('choosing-a-scheme.md'), grown)).toContain(
    '| [`new-one`](schemes/new-one.md)<br>New | ✓ | – | ✓ | – |',
  );
});

test('every other page is in the table of contents', () => {
  const reached = ['README.md', ...registry.list().map(pageOf)];
  const unlisted = (path) =>
    !reached.includes(path) && !pages.get('README.md').includes(`](${path})`);
  expect([...pages.keys()].filter(unlisted)).toEqual([]);
});

test('the architecture names each package and each kernel that there is', () => {
  const text = pages.get('architecture.md');
  expect(text.match(/[\w/-]+\/assembly\/[\w-]+\.ts/g).sort()).toEqual(listKernels().sort());
  for (const { folder } of listPackages()) expect(text).toContain(`\`${folder}\``);
});
