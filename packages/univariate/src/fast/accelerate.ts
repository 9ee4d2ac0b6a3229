import {
  accelerators,
  enableBatchLoops,
  evaluateInGroups,
  vectorFills,
} from '@shapekeep/core/internal';
import { vectorFits } from './simd-fits.js';
import { vectorTwins } from './twins.js';

let tried = false;

/**
 * Makes large curves quicker to build and to evaluate from now on, at the price of a few kilobytes in
 * a bundle. No result changes by a bit. `interpolate` calls it for you.
 *
 * @returns Whether WebAssembly's vector instructions are in use. All works without them.
 */
export function accelerate(): boolean {
  if (!tried) {
    enableBatchLoops();
    Object.assign(accelerators, vectorFills(), { inGroups: evaluateInGroups });
    Object.assign(vectorTwins, vectorFits());
  }
  tried = true;
  return vectorTwins.tension !== undefined;
}
