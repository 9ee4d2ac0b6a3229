// What lets a result with private fields be used like any other object.
import { refuse } from './errors.js';

const ORIGINAL = /* @__PURE__ */ Symbol('original');
type Method = (this: unknown, ...args: unknown[]) => unknown;

/** Gives a result a hidden reference to itself, since a Proxy passes on properties but no private fields. */
export function markOriginal(result: object): void {
  Object.defineProperty(result, ORIGINAL, { value: result, configurable: true });
}

/**
 * {@link markOriginal} by a plain property, which JSON and `Object.keys` still pass over. Hiding it
 * would take a quarter as long as building a short curve.
 */
export function markOriginalQuickly(result: object): void {
  (result as Record<symbol, object>)[ORIGINAL] = result;
}

/** The marked result that a value is, or is a Proxy of. */
export function originalOf<T>(value: T): T | undefined {
  // A deep Proxy, such as Vue's, would wrap the reference too if it were read in the usual way.
  return Object.getOwnPropertyDescriptor(value ?? {}, ORIGINAL)?.value;
}

/**
 * Makes each method and getter of a class run on the marked result, even when called on a Proxy.
 * A detached method is refused and not bound: `xs.map(curve.at)` would take each index for an order.
 */
export function forwardToOriginal(prototype: object, isOriginal: (value: object) => boolean): void {
  for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    if (name === 'constructor') continue;
    const method: Method = member.get ?? member.value;
    const forward: Method = function (...args) {
      if (typeof this === 'object' && this && isOriginal(this)) return method.apply(this, args);
      return method.apply(originalOf(this) ?? refuseDetached(name, method.length), args);
    };
    Object.defineProperty(prototype, name, member.get ? { get: forward } : { value: forward });
  }
}

function refuseDetached(name: string, arity: number): never {
  const list = ['x', 'y'].slice(0, arity).join(', ');
  return refuse(
    'invalid-query',
    `${name} was called apart from its result f. Write ${arity === 1 ? list : `(${list})`} => f.${name}(${list}).`,
  );
}

/** Items that are made anew for each pass, and that `JSON.stringify` writes as an array. */
export function lazyList<T>(each: () => Iterator<T>): Iterable<T> {
  const list = { [Symbol.iterator]: each };
  return Object.defineProperty(list, 'toJSON', { value: () => [...list] });
}
