import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { listFiles, listPackages, readManifest, root, writeAtomically } from './workspace.js';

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
 * Compiles each package's assembly/NAME.ts to WebAssembly, and leaves it in src/assembled/NAME.ts as
 * text, which needs no bundler's help and no fetch. Kernels may import from assembly/parts.
 */
export async function assemble() {
  const compiler = readManifest(root).devDependencies.assemblyscript;
  for (const { directory } of listPackages()) {
    const read = (name) => readFileSync(join(directory, 'assembly', name), 'utf8');
    const parts = listFiles(join(directory, 'assembly'), /^parts\/.*\.ts$/).map(read);
    for (const name of listFiles(join(directory, 'assembly'), /^[^/]*\.ts$/)) {
      const source = join(directory, 'assembly', name);
      const target = join(directory, 'src/assembled', name);
      const recipe = JSON.stringify([compiler, FLAGS, read(name), ...parts]);
      const hash = createHash('sha256').update(recipe).digest('hex').slice(0, 16);
      const head = `// Compiled from assembly/${name} (${hash}). Do not edit.\n`;
      if (existsSync(target) && readFileSync(target, 'utf8').startsWith(head)) continue;
      writeAtomically(target, `${head}export const binary: string = '${await compile(source)}';\n`);
    }
  }
}
