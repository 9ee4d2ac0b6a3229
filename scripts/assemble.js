import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { listFiles, listKernels, readManifest, root, writeAtomically } from './workspace.js';

const FLAGS = ['-O3', '--noAssert', '--runtime', 'stub', '--enable', 'simd'];

async function compile(source) {
  // Loading the compiler takes seconds, so it waits until a kernel has changed.
  const { default: asc } = await import('assemblyscript/asc');
  let binary;
  const { error, stderr } = await asc.main([source, ...FLAGS, '--outFile', 'kernel.wasm'], {
    writeFile: (_name, contents) => {
      binary = contents;
    },
  });
  if (error) throw new SyntaxError(`${source} does not compile.\n${stderr}`);
  return Buffer.from(binary).toString('base64');
}

/**
 * Compiles each assembly/NAME.ts to WebAssembly, and leaves it beside that folder in assembled/NAME.ts as
 * text, which needs no bundler's help and no fetch. Kernels may import from assembly/parts.
 */
export async function assemble() {
  const compiler = readManifest(root).devDependencies.assemblyscript;
  for (const source of listKernels().map((path) => join(root, 'packages', path))) {
    const [folder, name] = [dirname(source), basename(source)];
    const target = join(folder, '../assembled', name);
    const texts = [name, ...listFiles(folder, /^parts\/.*\.ts$/)].map((path) =>
      readFileSync(join(folder, path), 'utf8'),
    );
    const hash = createHash('sha256')
      .update(JSON.stringify([compiler, FLAGS, texts]))
      .digest('hex')
      .slice(0, 16);
    const head = `// Compiled from assembly/${name} (${hash}). Do not edit.\n`;
    if (existsSync(target) && readFileSync(target, 'utf8').startsWith(head)) continue;
    writeAtomically(target, `${head}export const binary: string = '${await compile(source)}';\n`);
  }
}
