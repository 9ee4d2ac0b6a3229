import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The repository's folder. */
export const root = fileURLToPath(new URL('..', import.meta.url));

/** The package.json in `directory`. */
export function readManifest(directory) {
  return JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8'));
}

/** The files under `directory`, relative to it and with forward slashes. None if it is absent. */
export function listFiles(directory, pattern) {
  if (!existsSync(directory)) return [];
  return readdirSync(directory, { recursive: true })
    .map((path) => path.replaceAll(sep, '/'))
    .filter((path) => pattern.test(path))
    .sort();
}

/** Each package in `packages` or `apps`. `sources` are its TypeScript and Vue files in src/, less tests and kernels. */
export function listPackages(group = 'packages') {
  return readdirSync(join(root, group))
    .sort()
    .map((folder) => ({ folder, directory: join(root, group, folder) }))
    .filter(({ directory }) => existsSync(join(directory, 'package.json')))
    .map(({ folder, directory }) => ({
      folder,
      directory,
      manifest: readManifest(directory),
      sources: listFiles(
        join(directory, 'src'),
        /^(?!.*assembly\/).*(?<!\.test|\.d)\.(tsx?|vue)$/,
      ).map((path) => ({
        path,
        text: readFileSync(join(directory, 'src', path), 'utf8'),
      })),
    }));
}

/** The AssemblyScript source of each WebAssembly kernel, relative to packages/. */
export function listKernels() {
  return readdirSync(join(root, 'packages')).flatMap((folder) =>
    listFiles(join(root, 'packages', folder, 'src'), /assembly\/[^/]*\.ts$/).map(
      (path) => `${folder}/src/${path}`,
    ),
  );
}

/** What can be imported from a package: each specifier, with its file relative to dist/. */
export function listEntries({ manifest }) {
  return Object.entries(manifest.exports ?? {}).map(([subpath, target]) => ({
    specifier: manifest.name + subpath.slice(1),
    path: target.default.replace('./dist/', ''),
  }));
}

/** Commands in one pipeline may compile at once, and none may read half a file. */
export function writeAtomically(path, text) {
  const draft = `${path}.${process.pid}`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(draft, text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
  renameSync(draft, path);
}
