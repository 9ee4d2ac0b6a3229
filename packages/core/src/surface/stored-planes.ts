import {
  checkStoredBound,
  type Fields,
  storedNumber,
  storedObject,
} from '../storage/stored-fields.js';
import type { PlaneBounds } from './plane-bounds.js';

/** The stored `floor` and `ceiling` of a surface, held against each datum that `eachDatum` shows. */
export function storedPlanes(
  fields: Fields,
  eachDatum: (visit: (x: number, y: number, z: number) => void) => void,
): PlaneBounds {
  const [floor, ceiling] = ['floor', 'ceiling'].map((name) => {
    if (fields[name] === undefined) return undefined;
    const plane = storedObject(name, fields[name]);
    const [intercept, slopeX, slopeY] = ['intercept', 'slopeX', 'slopeY'].map((key) =>
      storedNumber(`${name}.${key}`, plane[key]),
    );
    const side = name === 'floor' ? 1 : -1;
    eachDatum((x, y, z) => checkStoredBound(name, side, z, intercept, slopeX * x, slopeY * y));
    return { intercept, slopeX, slopeY };
  });
  return { floor, ceiling };
}
