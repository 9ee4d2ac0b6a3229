import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const FLAGS = '-std=c99 -Wall -Werror -Wextra -pedantic -Wconversion -Wdouble-promotion';

/** With no `cc` on the PATH, tests that compile are skipped, unless SHAPEKEEP_NEEDS_COMPILER is set. */
export const skipsC =
  // biome-ignore lint/suspicious/noUndeclaredEnvVars: tests do not run under turbo.
  !process.env.SHAPEKEEP_NEEDS_COMPILER && spawnSync('cc', ['--version']).status !== 0;

function run(command, args, options) {
  const { status, error, stdout, stderr } = spawnSync(command, args, {
    maxBuffer: 1e9,
    ...options,
  });
  if (status !== 0) throw new Error(`${command} failed: ${error ?? stderr}`);
  return stdout;
}

function caller({ name, source, points }) {
  const { length } = points[0];
  const type = source.includes(`\nfloat ${name}(`) ? 'float' : 'double';
  const list = points[0].map((_, a) => `(${type})in_[${a}]`).join(', ');
  const slopes = source.includes(` ${name}_derivative(`)
    ? `slopes_[0] = ${name}_derivative(${list});`
    : `${type} also_ = ${name}_gradient(${list}, slopes_);
    if (also_ != value_ && !(isnan(also_) && isnan(value_))) return 2;`;
  return `for (int k_ = 0; k_ < ${points.length}; k_++) {
    double in_[${length}], out_[${length + 1}];
    if (fread(in_, sizeof in_, 1, stdin) != 1) return 1;
    ${type} slopes_[${length}], value_ = ${name}(${list});
    ${slopes}
    out_[0] = (double)value_;
    for (int a_ = 0; a_ < ${length}; a_++) out_[a_ + 1] = (double)slopes_[a_];
    fwrite(out_, sizeof out_, 1, stdout);
  }`;
}

/**
 * Compiles exported files, each `{ name, source, points }`, into one program and runs it.
 * Returns, for each point of each file, the value and then the slopes.
 */
export function runC(files, flags = []) {
  const folder = mkdtempSync(join(tmpdir(), 'shapekeep-c-'));
  try {
    const main = `#include <stdio.h>\nint main(void) {\n${files.map(caller).join('\n')}\nreturn 0;\n}\n`;
    writeFileSync(join(folder, 'all.c'), files.map(({ source }) => source).join('') + main);
    run('cc', [...FLAGS.split(' '), ...flags, 'all.c', '-o', 'all', '-lm'], { cwd: folder });
    const input = Float64Array.from(files.flatMap(({ points }) => points.flat()));
    const numbers = new Float64Array(
      Uint8Array.from(run(join(folder, 'all'), [], { input })).buffer,
    );
    let at = 0;
    return files.map(({ points }) =>
      points.map(({ length }) => {
        at += length + 1;
        return [...numbers.subarray(at - length - 1, at)];
      }),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
