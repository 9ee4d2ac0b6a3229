import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('./packages', import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^shapekeep$/, replacement: `${packages}/shapekeep/src/index.ts` },
      { find: /^shapekeep\/(\w+)$/, replacement: `${packages}/shapekeep/src/$1.ts` },
      { find: /^@shapekeep\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@shapekeep\/(\w+)\/([\w-]+)$/, replacement: `${packages}/$1/src/$2.ts` },
    ],
  },
  test: {
    include: ['{packages,apps}/*/src/**/*.test.ts', 'test/**/*.test.ts'],
    testTimeout: 120_000,
    maxWorkers: availableParallelism(),
  },
});
