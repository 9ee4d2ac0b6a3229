import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import ts from 'typescript';

/** A package as scripts/workspace.js lists it. */
export interface Package {
  folder: string;
  manifest: {
    name: string;
    dependencies?: Record<string, string>;
    imports?: Record<string, { default: string }>;
  };
  sources: { path: string; text: string }[];
}

/** A package may import only those before it. */
export const LAYERS: readonly string[] = [
  'core',
  'bases',
  'derivatives',
  'univariate',
  'rectangular',
  'multivariate',
  'triangular',
  'analysis',
  'render',
  'tables',
  'cli',
  'shapekeep',
];
const NUMERICAL = LAYERS.slice(0, LAYERS.indexOf('analysis'));
const ALGORITHM_LIBRARIES = ['delaunator', 'flatqueue', 'robust-predicates'];

/** The folder of one of our packages, or undefined for an outside one. */
export function folderOf(name: string): string | undefined {
  return name === 'shapekeep' ? name : /^@shapekeep\/(.+)/.exec(name)?.[1];
}

/** The command, its entry point, and file access in tables, kept in files named for it. */
function mayUseNode(folder: string, path: string): boolean {
  if (folder === 'tables') return /file/.test(path);
  return folder === 'cli' || (folder === 'shapekeep' && path === 'bin.ts');
}

function dependencyFault(folder: string, name: string): string | undefined {
  const target = folderOf(name);
  if (target === undefined) {
    const allowed = !NUMERICAL.includes(folder) || ALGORITHM_LIBRARIES.includes(name);
    return allowed ? undefined : 'is an outside dependency of a numerical package';
  }
  return LAYERS.slice(0, LAYERS.indexOf(folder)).includes(target) ? undefined : 'is not above it';
}

function importFault({ folder, manifest }: Package, path: string, specifier: string) {
  if (specifier.startsWith('.')) {
    const leaves = posix.join('src', posix.dirname(path), specifier).startsWith('..');
    return leaves ? 'is outside the package' : undefined;
  }
  if (path.startsWith('schemes/') && specifier.includes('/internal'))
    return 'is closed to plugins, and so to a built-in scheme';
  if (isBuiltin(specifier)) return mayUseNode(folder, path) ? undefined : 'needs Node';
  const target = manifest.imports?.[specifier]?.default ?? specifier;
  const name = target.split('/', target.startsWith('@') ? 2 : 1).join('/');
  return manifest.dependencies?.[name] ? undefined : 'is not among its dependencies';
}

/** Each dependency and each import of a package that breaks a rule, as a sentence. */
export function findImportFaults(subject: Package): string[] {
  const { folder, manifest, sources } = subject;
  const declared = Object.keys(manifest.dependencies ?? {}).map((name) => [
    `${folder}/package.json: ${name}`,
    dependencyFault(folder, name),
  ]);
  const imported = sources.flatMap(({ path, text }) =>
    ts
      .preProcessFile(text)
      .importedFiles.map(({ fileName }) => [
        `${folder}/src/${path}: ${fileName}`,
        importFault(subject, path, fileName),
      ]),
  );
  return [...declared, ...imported].filter(([, fault]) => fault).map((parts) => parts.join(' '));
}

/** A Vue file's scripts, and then each quoted word of its template as a statement. */
function scriptOfVue(text: string): string {
  const scripts = /<script[^>]*>(.*?)<\/script>/gs;
  const words = text.replace(scripts, '').match(/(["'])[\w-]+\1/g) ?? [];
  return [...Array.from(text.matchAll(scripts), ([, code]) => code), ...words].join(';\n');
}

/** Each place where a package imports a scheme by name, or has a scheme's id as a string. */
export function findNamedSchemes({ folder, sources }: Package, ids: readonly string[]): string[] {
  const exported = ids.map((id) => id.replace(/-(.)/g, (_, letter) => letter.toUpperCase()));
  const found: string[] = [];
  for (const { path, text } of sources) {
    const visit = (node: ts.Node): void => {
      if (ts.isStringLiteralLike(node) && ids.includes(node.text)) {
        found.push(`${folder}/src/${path}: '${node.text}'`);
      } else if (ts.isImportSpecifier(node) || ts.isExportSpecifier(node)) {
        const name = (node.propertyName ?? node.name).text;
        if (exported.includes(name)) found.push(`${folder}/src/${path}: ${name}`);
      }
      ts.forEachChild(node, visit);
    };
    const code = path.endsWith('.vue') ? scriptOfVue(text) : text;
    visit(ts.createSourceFile(path, code, ts.ScriptTarget.Latest));
  }
  return found;
}

/** What a file imports when it runs: every import and re-export that names more than types. */
function runtimeImports(path: string, text: string): string[] {
  const code = path.endsWith('.vue') ? scriptOfVue(text) : text;
  return ts.createSourceFile(path, code, ts.ScriptTarget.Latest).statements.flatMap((node) => {
    if (!ts.isImportDeclaration(node) && !ts.isExportDeclaration(node)) return [];
    const clause = ts.isImportDeclaration(node) ? node.importClause : node;
    const names = clause && ('exportClause' in clause ? clause.exportClause : clause.namedBindings);
    const onlyTypes =
      clause?.isTypeOnly ||
      (!clause?.name &&
        names?.elements?.length > 0 &&
        names.elements.every((name) => name.isTypeOnly));
    return node.moduleSpecifier && !onlyTypes ? [node.moduleSpecifier.text] : [];
  });
}

/** Each ring of files in a package that import one another, types aside. */
export function findCycles({ folder, sources }: Package): string[] {
  const stem = (path: string): string => path.replace(/\.[jt]sx?$/, '');
  const imports = new Map(
    sources.map(({ path, text }) => [
      stem(path),
      runtimeImports(path, text)
        .filter((specifier) => specifier.startsWith('.'))
        .map((specifier) => stem(posix.join(posix.dirname(path), specifier))),
    ]),
  );
  const [seen, cycles] = [new Set<string>(), [] as string[]];
  const visit = (file: string, trail: string[]): void => {
    if (trail.includes(file)) {
      cycles.push(`${folder}: ${[...trail.slice(trail.indexOf(file)), file].join(' → ')}`);
    } else if (!seen.has(file)) {
      seen.add(file);
      for (const next of imports.get(file) ?? []) visit(next, [...trail, file]);
    }
  };
  for (const file of imports.keys()) visit(file, []);
  return cycles;
}
