import { fileURLToPath } from 'node:url';

/** Where a file of real data would be that may not be kept in this repository. Tests skip without it. */
export function publicData(name) {
  return fileURLToPath(new URL(`../../../shared/data/public/${name}`, import.meta.url));
}
