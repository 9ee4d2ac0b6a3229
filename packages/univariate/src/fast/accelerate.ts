import { accelerators } from '@shapekeep/core/authoring';
import { vectorFills } from '@shapekeep/core/internal';
import { vectorFits } from './simd-fits.js';

let tried = false;

/**
 * Makes large curves quicker to build and to evaluate from now on, at the price of a few kilobytes in
 * a bundle. No result changes by a bit. `interpolate` calls it for you.
 *
 * @returns Whether WebAssembly's vector instructions are in use. All works without them.
 */
export function accelerate(): boolean {
  if (!tried) Object.assign(accelerators, vectorFills(), vectorFits());
  tried = true;
  return accelerators.monotone !== undefined;
}
