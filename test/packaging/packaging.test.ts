// These pack what `pnpm build` has left in each dist/, and install from the commit at HEAD.
import { execFileSync, spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { listPackages, root } from '../../scripts/workspace.js';

const scratch = mkdtempSync(join(tmpdir(), 'shapekeep-packaging-'));
const packages = listPackages();
const tarballOf = (folder) => join(scratch, `${folder}.tgz`);
// What pnpm tells its scripts about itself would mislead npm.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(?!config_(registry|cafile|\w*proxy))|^NODE_PATH$/i.test(name),
  ),
);
const run = (command, args, cwd) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

/** Installs into an application's folder, beside whatever an earlier test put there. */
function application(name, ...dependencies) {
  const folder = join(scratch, name);
  if (mkdirSync(folder, { recursive: true }))
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  run('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', ...dependencies], folder);
  return folder;
}

beforeAll(() => {
  for (const { folder, directory } of packages) {
    execFileSync('pnpm', ['pack', '--out', tarballOf(folder)], { cwd: directory, stdio: 'pipe' });
  }
}, 300_000);

afterAll(() => rmSync(scratch, { recursive: true }));

test.each(packages)(
  '$folder has a README, and passes publint and are-the-types-wrong',
  ({ folder, directory }) => {
    expect(existsSync(join(directory, 'README.md'))).toBe(true);
    for (const [tool, ...args] of [
      ['publint', 'run', '--strict'],
      ['attw', '--profile', 'esm-only', '--no-definitely-typed'],
    ]) {
      const command = join(root, 'test/packaging/node_modules/.bin', tool);
      const { status, stdout, stderr } = spawnSync(command, [...args, tarballOf(folder)], {
        encoding: 'utf8',
      });
      expect(status, stdout + stderr).toBe(0);
    }
  },
);

test('univariate runs outside the repository, from only the tarballs that it needs', () => {
  const needed = ['bases', 'core', 'derivatives', 'univariate'];
  const tarballs = join(scratch, 'tarballs');
  const pack = ['--filter=@shapekeep/univariate...', 'pack', '--pack-destination', tarballs];
  execFileSync('pnpm', pack, { cwd: root, stdio: 'pipe' });
  const folder = application(
    'curves',
    ...readdirSync(tarballs).map((name) => join(tarballs, name)),
  );
  expect(readdirSync(join(folder, 'node_modules/@shapekeep')).sort()).toEqual(needed);
  const program = `import { tension } from '@shapekeep/univariate';
    process.stdout.write(String(tension.build({ x: [0, 1, 2], y: [0, 1, 4] }).at(0.5)));`;
  expect(run('node', ['--input-type=module', '-e', program], folder)).toBe('0.25');
});

test("the manual's plugin compiles strictly as a package of its own, and does what the manual shows", () => {
  const folder = application('curves', ...packages.map(({ folder }) => tarballOf(folder)));
  const page = readFileSync(join(root, 'docs/writing-a-form.md'), 'utf8');
  const [plugin, use] = /```ts\n(.*?)```/s.exec(page)[1].split(/^(?=\/\/ It passes)/m);
  const library = /^import .* from 'shapekeep';\n/m.exec(plugin)[0];
  const compile = (place, files) => {
    const compilerOptions = {
      strict: true,
      declaration: true,
      module: 'nodenext',
      target: 'es2023',
      types: [],
    };
    mkdirSync(place, { recursive: true });
    for (const [name, text] of Object.entries({
      ...files,
      'tsconfig.json': JSON.stringify({ compilerOptions }),
    }))
      writeFileSync(join(place, name), text);
    const tsc = join(root, 'node_modules/typescript/bin/tsc');
    const { status, stdout } = spawnSync('node', [tsc, '-p', place], { encoding: 'utf8' });
    expect(status, stdout).toBe(0);
  };
  const manifest = {
    name: 'acme',
    version: '1.0.0',
    type: 'module',
    exports: './index.js',
    peerDependencies: { shapekeep: '*' },
  };
  compile(join(folder, 'acme'), {
    'package.json': JSON.stringify(manifest),
    'index.ts': plugin.replace(library, ''),
  });
  symlinkSync(join(folder, 'acme'), join(folder, 'node_modules/acme'), 'junction');

  // Each line that shows a value becomes a pair: what it gives, and what is shown.
  const pairs = use.replace(/^(.*); \/\/ → (.*)$/gm, 'console.log(JSON.stringify([$1, $2]));');
  compile(join(folder, 'use'), {
    'main.ts': `import { easedQuintic, quinticForm } from 'acme';\n${library}${pairs}`,
  });
  const lines = run('node', ['use/main.js'], folder).trim().split('\n');
  expect(lines).toHaveLength(4);
  for (const [given, shown] of lines.map((line) => JSON.parse(line))) expect(given).toEqual(shown);
});

test.skipIf(!existsSync(join(root, '.git')))(
  'the command runs after an install from the git URL',
  { timeout: 600_000 },
  () => {
    const folder = application('everything', `git+${pathToFileURL(root)}`);
    writeFileSync(join(folder, 'line.csv'), 'x,y\n0,1\n2,5\n');
    expect(run('npx', ['--no', 'shapekeep', 'resample', 'line.csv', '--step', '1'], folder)).toBe(
      'x,y\n0,1\n1,3\n2,5\n',
    );
  },
);
