import { schemes as bases } from '@shapekeep/bases';
import { createRegistry, type Scheme } from '@shapekeep/core';
import { schemes as estimators } from '@shapekeep/derivatives';
import { schemes as tables } from '@shapekeep/multivariate';
import { schemes as grids } from '@shapekeep/rectangular';
import { schemes as scattered } from '@shapekeep/triangular';
import { schemes as curves } from '@shapekeep/univariate';
import type { BuiltInRegistry } from './known-schemes.js';
import { shareRegistry } from './lookup.js';

/** Every built-in scheme. */
export const schemes: readonly Scheme[] = /* @__PURE__ */ [
  curves,
  grids,
  scattered,
  tables,
  estimators,
  bases,
].flat();

/** The built-in schemes, and any that you register. The `interpolate` functions look ids up here. */
export const registry: BuiltInRegistry = /* @__PURE__ */ shareRegistry(
  /* @__PURE__ */ createRegistry(schemes),
);
