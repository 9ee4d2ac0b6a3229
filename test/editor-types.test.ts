// What an editor makes of the public types: one language service, over small samples.
import { join } from 'node:path';
import { registry } from 'shapekeep';
import ts from 'typescript';
import { beforeAll, expect, test } from 'vitest';
import { root } from '../scripts/workspace.js';

const PRELUDE = `
import * as s from 'shapekeep';
import { defineScheme, interpolate, interpolateGrid, interpolateScattered, registry, spline, tension } from 'shapekeep';
declare const d: s.CurveData, g: s.GridData, p: s.ScatteredData, text: string, flag: boolean, shape: s.Shape;
declare const options: s.CurveOptions, numbers: Record<string, number>, value: s.ParameterValue, some: s.Scheme<'curve'>;
const info = { id: 'mine', title: 'Mine' };
const specs = { k: { description: '', default: 1 }, w: { description: '', per: 'knot' }, mode: { description: '', default: 'a', choices: ['a', 'b'] } } as const;
const mine = defineScheme({ ...info, kind: 'curve', parameters: { k: { description: '', default: 1 }, mode: { description: '', default: 'a', choices: ['a', 'b'] } }, slopes: ({ x, parameters }) => x.map(() => parameters.k * parameters.mode.length) });
`;

const RIGHT = [
  `interpolate(d, { parameters: { tension: [1, 2] }, shape: ['positive', 'convex'] })`,
  `interpolate(d, { scheme: 'spline', parameters: { ends: 'natural', endSlope: undefined } })`,
  `interpolate(d, { scheme: mine, parameters: { k: 2, mode: 'b' } })`,
  `defineScheme({ ...info, kind: 'grid', parameters: specs, function: ({ parameters: { k, w } }) => () => k + s.parameterAt(w, 0) }).build(g, { parameters: { w: [1] } })`,
  `defineScheme({ ...info, kind: 'estimator', parameters: specs, slopes: ({ x, parameters }) => x.map(() => parameters.k) })`,
  // The rest were written against the first release.
  `interpolate(d, { scheme: 'of-a-plugin', estimator: 'another', parameters: { any: 1 } })`,
  `interpolate(d, { scheme: text, parameters: { any: 1 } }); interpolate(d, { scheme: some, parameters: { any: 1 } })`,
  `interpolate(d, options); spline.build(d, options); interpolate(d, { ...options, scheme: 'pchip' })`,
  `interpolate(d, {} as s.InterpolateOptions); interpolateGrid(g, {} as s.InterpolateOptions<'grid'>)`,
  `interpolate(d, { shape }); interpolateGrid(g, { shape: [shape] }); s.cloughTocher.build(p, { shape })`,
  `spline.build(d, { parameters: numbers }); interpolate(d, { scheme: 'linear', parameters: numbers })`,
  `spline.build(d, { parameters: { ends: text, endSlope: value } }); tension.build(d, { parameters: { [text]: 1 } })`,
  `const widened = { ends: 'natural' }; spline.build(d, { parameters: widened })`,
  `tension.build(d, { parameters: { ...numbers, tension: interpolate(d).report.parameters.tension } })`,
  `interpolate(d, { scheme: flag ? 'spline' : 'tension', parameters: flag ? { ends: 'natural' } : { tension: 1 } })`,
  `const list: s.Scheme<'curve'>[] = [tension, spline, mine]; const all: s.Scheme[] = [...list, s.bicubic, s.ball]`,
  `for (const each of [tension, spline, s.pchip]) each.build(d, { shape: 'none' }).at(1)`,
  `let chosen = tension; chosen = spline; chosen = some; chosen = mine; [s.pchip].push(spline)`,
  `let either = registry.get('tension'); either = registry.get('bicubic'); either = registry.get(text)`,
  `let curve = registry.get('tension', 'curve'); curve = registry.get(text, 'curve')`,
  `let held = registry; held = s.createRegistry(); const plain: s.Registry = registry`,
  `registry.get<'curve'>('tension').build(d); registry.get(text, 'grid').build(g, { parameters: { any: 1 } })`,
  `function pass<T extends Record<string, number>>(parameters: T) { return tension.build(d, { parameters }); }`,
  `function any<K extends 'curve' | 'grid'>(scheme: s.Scheme<K>, data: s.DataOf<K>, o: s.OptionsOf<K>) { return scheme.build(data, o); }`,
  `(flag ? interpolateGrid : interpolateScattered)({ x: [], y: [], z: [] }, { min: 0 })`,
  `interpolate(d, { scheme: flag ? text : some, parameters: { any: 1 } })`,
  `function by<S extends s.Scheme<'curve'>>(scheme: S) { return interpolate(d, { scheme, parameters: { any: 1 } }); }`,
  `function byId<S extends string>(scheme: S) { return interpolate(d, { scheme, parameters: { any: 1 } }); }`,
  `const o: Parameters<typeof interpolate>[1] = { scheme: 'spline', parameters: { ends: 'natural' } }`,
  `s.compare([tension, spline, 'pchip'], d); s.checkScheme(mine); s.tensorPatch(s.ball, { points: [] })`,
  `defineScheme({} as s.CurveDefinition).build(d, { parameters: { any: 1 } })`,
  `defineScheme({ ...info, kind: 'curve', parameters: specs, slopes: (problem: s.CurveProblem) => problem.x })`,
  `defineScheme({ ...info, kind: 'curve', parameters: specs, slopes: ({ x, parameters }) => x.map(() => Number(parameters[text])) })`,
  `defineScheme({ ...info, kind: 'curve', build: (data, o) => tension.build(data, o) }).build(d, { parameters: { tension: 1 } })`,
  `defineScheme<'curve'>({ ...info, kind: 'curve', build: () => ({}) as Omit<s.Curve, 'kind'> })`,
  `const ownGrid: s.Scheme<'grid'> = { ...s.bicubic, build: () => ({}) as Omit<s.GridSurface, 'hessian' | 'slice' | 'integral'> & { integral(): number } }`,
  `defineScheme({ ...info, kind: 'scattered', build: (): s.ScatteredSurface => ({}) as Omit<s.ScatteredSurface, 'hessian'> })`,
  `const ownCurve: s.Curve = {} as Omit<s.Curve, 'inverse'> & { inverse(y: number): number }`,
  `defineScheme({ ...info, kind: 'curve', build: () => ({ ...interpolate(d), inverse: (y: number) => 2 * y }) })`,
  `interpolateGrid(g).slice({ x: 1 }).inverse([1]).subarray(1); s.bicubic.build(g).hessian(0, 0)[2]; interpolateScattered(p).hessian(0, 0)`,
  `const xs: number[] = interpolate(d).inverse([1], { out: [0] }); const x: number = interpolate(d).inverse(1); s.restore(interpolateGrid(g).toJSON()).hessian(x, xs[0])`,
];

const WRONG = [
  `interpolate(d, { parameters: { tenson: 1 } })`,
  `interpolate(d, { parameters: { tension: 1, alpha: 1 } })`,
  `interpolate(d, { scheme: 'spline', parameters: { ends: 'free' } })`,
  `interpolate(d, { scheme: 'spline', parameters: { endSlope: [1] } })`,
  `interpolate(d, { scheme: 'pchip', parameters: { tension: 1 } })`,
  `interpolate(d, { scheme: spline, parameters: { tension: 1 } })`,
  `interpolate(d, { shape: 'convexx' })`,
  `interpolate(d, { shapes: 'convex' })`,
  `interpolate(d, { scheme: s.bicubic })`,
  `interpolateGrid(g, { scheme: 'bicubic-ball', parameters: { gamma: 1 } })`,
  `interpolateScattered(p, { parameters: { tension: 1 } })`,
  `tension.build(d, { parameters: { tension: 'high' } })`,
  `s.quarticSaidBall.build({ points: [] }, { parameters: { gamma: 1 } })`,
  `registry.get('spline', 'curve').build(d, { parameters: { end: 'natural' } })`,
  `registry.get('tension', 'curve').build(d, { parameters: { ends: 'natural' } })`,
  `mine.build(d, { parameters: { mode: 'c' } })`,
  `interpolate(d, { scheme: mine, parameters: { j: 1 } })`,
  `defineScheme({ ...info, kind: 'curve', parameters: specs, slopes: ({ x, parameters }) => x.map(() => parameters.w) })`,
];

const idsOf = (kind) => registry.list({ kind }).map(({ id }) => id);
const CALLS = {
  curve: 'interpolate(d',
  grid: 'interpolateGrid(g',
  scattered: 'interpolateScattered(p',
};
/** A sample with ‸ for the cursor, and all that is offered there. */
const OFFERS = [
  ...Object.entries(CALLS).map(([kind, call]) => [`${call}, { scheme: '‸' })`, idsOf(kind)]),
  [`interpolate(d, { estimator: '‸' })`, idsOf('estimator')],
  [`registry.get('‸')`, idsOf(undefined)],
  [`interpolateScattered(p, { shape: '‸' })`, ['auto', 'none', 'positive', 'bounded', 'between']],
  [`s.cloughTocher.build(p, { shape: ['‸'] })`, ['auto', 'none', 'positive', 'bounded', 'between']],
  [`spline.build(d, { parameters: { ends: '‸' } })`, spline().ends.choices],
  [`interpolate(d, { scheme: 'spline', parameters: { ‸ } })`, Object.keys(spline())],
  [`mine.build(d, { parameters: { ‸ } })`, ['k', 'mode']],
];
function spline() {
  return registry.get('spline').parameters;
}

// Each built-in scheme's type must say what its specs say.
for (const { id, kind, parameters } of registry.list()) {
  if (kind === 'estimator') continue;
  const call = (inner) =>
    `registry.get('${id}', '${kind}').build(null!, { parameters: { ${inner} } })`;
  if (Object.keys(parameters).length > 0) OFFERS.push([call('‸'), Object.keys(parameters)]);
  else WRONG.push(call('any: 1'));
  for (const [name, { choices, per }] of Object.entries(parameters)) {
    RIGHT.push(call(`${name}: ${JSON.stringify(choices?.[0] ?? 1)}`));
    (per ? RIGHT : WRONG).push(call(`${name}: [1]`));
  }
}

const lines = [...PRELUDE.split('\n'), ...[...RIGHT, ...WRONG, ...OFFERS.map(([code]) => code)]];
const text = lines.map((line) => `${line.replace('‸', '')};`).join('\n');
const file = join(root, 'test/sample.ts').replaceAll('\\', '/');
let service: ts.LanguageService;
let errors: [string, string][];

beforeAll(() => {
  const { options } = ts.getParsedCommandLineOfConfigFile(
    join(root, 'tsconfig.json'),
    { noUnusedLocals: false, declaration: false, isolatedDeclarations: false, types: [] },
    ts.sys,
  );
  service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => options,
    getScriptFileNames: () => [file],
    getScriptVersion: () => '1',
    getScriptSnapshot: (name) =>
      ts.ScriptSnapshot.fromString(name === file ? text : (ts.sys.readFile(name) ?? '')),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  errors = service
    .getSemanticDiagnostics(file)
    .map(({ file: source, start, messageText }) => [
      lines[source.getLineAndCharacterOfPosition(start).line],
      ts.flattenDiagnosticMessageText(messageText, '\n'),
    ]);
}, 120_000);

test('right calls compile, and so do those written against the first release', () => {
  expect(errors.filter(([line]) => !WRONG.includes(line) && !line.includes('‸'))).toEqual([]);
});

test('wrong calls do not compile', () => {
  expect(WRONG.filter((code) => !errors.some(([line]) => line === code))).toEqual([]);
});

test.each(OFFERS)('completes %s', (code, expected) => {
  const source = service.getProgram().getSourceFile(file);
  const place = source.getPositionOfLineAndCharacter(lines.indexOf(code), code.indexOf('‸'));
  const offered = service.getCompletionsAtPosition(file, place, {})?.entries ?? [];
  expect(offered.flatMap(({ name }) => name || []).sort()).toEqual([...expected].sort());
});
