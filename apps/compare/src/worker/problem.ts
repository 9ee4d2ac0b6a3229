import { ShapekeepError } from 'shapekeep';
import { inControls } from '../controls/in-controls.js';
import type { Problem } from './protocol.js';

/** Whatever was thrown, in a form that can leave a worker. */
export function toProblem(error: unknown): Problem {
  if (error instanceof ShapekeepError) {
    const { code, indices, parts } = error;
    return { message: inControls(parts), code, indices, parts };
  }
  return { message: error instanceof Error ? error.message || error.name : String(error) };
}
