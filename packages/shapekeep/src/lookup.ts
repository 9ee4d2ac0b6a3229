// Where the `interpolate` functions look up ids. `registry` holds every built-in scheme, so importing
// it would bundle them all. Each function therefore has a small registry of its own, and uses the
// public one instead if the program holds that. A program that does not can have registered nothing.
import { createRegistry, type Registry, type Scheme } from '@shapekeep/core';

let shared: Registry | undefined;

/** Makes the `interpolate` functions look ids up in this registry, and returns it. */
export function shareRegistry(registry: Registry): Registry {
  shared = registry;
  return registry;
}

/** The built-in schemes of one kind, the default first, and the estimators that may be asked of them. */
export interface BuiltIn<S extends Scheme> {
  readonly schemes: readonly S[];
  readonly estimators: readonly Scheme<'estimator'>[];
  registry?: Registry;
}

/** The public registry, or in a bundle without it one of these schemes alone. */
export function registryFor(builtIn: BuiltIn<Scheme>): Registry {
  if (shared) return shared;
  builtIn.registry ??= createRegistry([...builtIn.schemes, ...builtIn.estimators]);
  return builtIn.registry;
}
