import { schemes as bases } from '@shapekeep/bases';
import { createRegistry, type Kind, type Registry, type Scheme } from '@shapekeep/core';
import { schemes as estimators } from '@shapekeep/derivatives';
import { schemes as tables } from '@shapekeep/multivariate';
import { schemes as grids } from '@shapekeep/rectangular';
import { schemes as scattered } from '@shapekeep/triangular';
import { schemes as curves } from '@shapekeep/univariate';

/** A fresh registry of every scheme that comes with the command. */
export function builtInRegistry(): Registry {
  return createRegistry([...curves, ...grids, ...scattered, ...tables, ...estimators, ...bases]);
}

/** The scheme with this id, or the default of its kind if there is no id. */
export function chooseScheme<K extends Kind>(registry: Registry, kind: K, id?: string): Scheme<K> {
  if (id !== undefined) return registry.get(id, kind);
  const schemes = registry.list({ kind });
  return schemes.find(({ role }) => role === 'default') ?? schemes[0];
}
