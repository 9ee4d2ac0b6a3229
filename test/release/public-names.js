/** Everything that a program can name in Shapekeep, as lines of text that say nothing of files. */
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import ts from 'typescript';

/** Each entry of each package in the workspace at `root`, found by its manifest. */
export function packageEntries(root) {
  return readdirSync(join(root, 'packages')).flatMap((folder) => {
    const base = join(root, 'packages', folder);
    const { name, exports } = JSON.parse(readFileSync(join(base, 'package.json'), 'utf8'));
    return Object.entries(exports).map(([path, target]) => ({
      name: name + path.slice(1),
      source: join(base, target.default.replace('./dist', 'src').replace(/\.js$/, '.ts')),
      internal: path.startsWith('./internal'),
    }));
  });
}

/** The members of a type and the strings that it allows, and those of its members in turn. */
function* members(checker, type, path, depth = 0) {
  if (depth > 4) return;
  const ours = (node) => !node.getSourceFile().fileName.includes('node_modules');
  const inner = (child, at) => members(checker, child, at, depth + 1);
  if (type.isStringLiteral()) yield `${path} = '${type.value}'`;
  else if (type.isUnion()) for (const part of type.types) yield* inner(part, path);
  else if (checker.isArrayType(type) || checker.isTupleType(type)) {
    for (const item of checker.getTypeArguments(type)) yield* inner(item, `${path}[]`);
  } else if (type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) {
    for (const member of checker.getPropertiesOfType(type)) {
      if (member.name.startsWith('__@') || member.name.startsWith('#')) continue;
      if (member.declarations?.length && !member.declarations.some(ours)) continue;
      yield `${path}.${member.name}`;
      yield* inner(checker.getTypeOfSymbol(member), `${path}.${member.name}`);
    }
  }
}

/** The type exports of each public entry, with the members of each type. */
export function typeNames(root) {
  const entries = packageEntries(root);
  const program = ts.createProgram(
    entries.filter(({ internal }) => !internal).map(({ source }) => source),
    {
      strict: true,
      module: ts.ModuleKind.NodeNext,
      target: ts.ScriptTarget.ES2022,
      types: [],
      paths: Object.fromEntries(entries.map(({ name, source }) => [name, [source]])),
    },
  );
  const checker = program.getTypeChecker();
  const names = {};
  for (const { name, source } of entries.filter(({ internal }) => !internal)) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(source));
    const lines = checker.getExportsOfModule(module).flatMap((exported) => {
      const alias = exported.flags & ts.SymbolFlags.Alias;
      const symbol = alias ? checker.getAliasedSymbol(exported) : exported;
      if (checker.isUnknownSymbol(symbol)) return [];
      const type = checker.getDeclaredTypeOfSymbol(symbol);
      const path = `type ${exported.name}`;
      return symbol.flags & ts.SymbolFlags.Type ? [path, ...members(checker, type, path)] : [];
    });
    names[name] = [...new Set(lines)].sort();
  }
  return names;
}

/** What a loaded module exports at run time. */
export const valueNames = (module) => Object.keys(module).map((name) => `value ${name}`);

/** The id and kind of each scheme, with its shapes, its parameters and their choices. */
export function schemeNames(registry) {
  return registry
    .list()
    .flatMap(({ id, kind, shapes, parameters, published }) => [
      `${id}: kind ${kind}`,
      ...shapes.map((shape) => `${id}: shape ${shape}`),
      ...(published ? [`${id}: published`] : []),
      ...Object.entries(parameters).flatMap(([name, { choices = [], per }]) => [
        `${id}: parameter ${name}`,
        ...(per ? [`${id}: parameter ${name} per ${per}`] : []),
        ...choices.map((choice) => `${id}: parameter ${name} = ${choice}`),
      ]),
    ]);
}

/** The subcommands, flags and choices of the command that `run` starts, hidden ones included. */
export async function commandNames(root, run) {
  const { Command } = createRequire(join(root, 'packages/cli/package.json'))('commander');
  const { parseAsync } = Command.prototype;
  let program;
  // The command is caught once it is put together, and before it does anything.
  Command.prototype.parseAsync = async function () {
    program = this;
  };
  try {
    await run([]);
  } finally {
    Command.prototype.parseAsync = parseAsync;
  }
  return [program, ...program.commands].flatMap((command) => [
    command.name(),
    ...command.options.flatMap(({ short, long, required, argChoices = [] }) =>
      [short, long]
        .filter(Boolean)
        .flatMap((flag) => [
          `${flag}${required ? ' VALUE' : ''}`,
          ...argChoices.map((choice) => `${flag} ${choice}`),
        ])
        .map((words) => `${command.name()} ${words}`),
    ),
  ]);
}
