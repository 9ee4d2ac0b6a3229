// The built-in schemes as the compiler knows them. A scheme's id is its exported name in kebab case.
import type * as bases from '@shapekeep/bases';
import type { Kind, ParametersOf, Registry, Scheme, TypedOptions } from '@shapekeep/core';
import type * as estimators from '@shapekeep/derivatives';
import type * as tables from '@shapekeep/multivariate';
import type * as grids from '@shapekeep/rectangular';
import type * as scattered from '@shapekeep/triangular';
import type * as curves from '@shapekeep/univariate';

type Kebab<Name> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${Kebab<Rest>}`
  : '';

type ById<Module> = {
  [Name in keyof Module as Module[Name] extends { id: string } ? Kebab<Name> : never]: Module[Name];
};

type Known = ById<typeof curves & typeof grids & typeof scattered & typeof tables & typeof bases> &
  Record<keyof ById<typeof estimators>, Scheme<'estimator'>>;

type KnownId<K extends Kind> = {
  [Id in keyof Known]: Known[Id]['kind'] extends K ? Id : never;
}[keyof Known];

/** Any string. An editor offers the ids of the built-in schemes of kind `K`. */
export type SchemeId<K extends Kind = Kind> = KnownId<K> | (string & {});

/** The scheme that `S` names. A call that names none leaves `S` as never. */
type Chosen<K extends Kind, S> = [S] extends [never]
  ? Known[K extends 'curve'
      ? 'tension'
      : K extends 'grid'
        ? 'bicubic'
        : K extends 'ndgrid'
          ? 'multicubic'
          : 'clough-tocher']
  : S extends keyof Known
    ? Known[S]
    : S;

/** An id or a Scheme of kind `K`. */
export type SchemeChoice<K extends Kind> = SchemeId<K> | Scheme<K>;

/** Whether `S` leaves the scheme open: it is `string`, or a Scheme whose type names no parameters. */
type Openness<S> = S extends unknown
  ? [S] extends [string]
    ? string extends S
      ? 'open'
      : 'known'
    : string extends keyof ParametersOf<S>
      ? 'open'
      : 'known'
  : never;

type OptionsFor<K extends Kind, S, P, Given> = Omit<TypedOptions<K, P, Given>, 'estimator'> & {
  /** An id in the registry, or a Scheme. The default is the first of its kind. */
  scheme?: KnownId<K> | S;
  /** An id in the registry, or an estimator Scheme. */
  estimator?: SchemeChoice<'estimator'>;
} & { scheme?: SchemeChoice<K> };

/**
 * The options of a call that chooses the scheme `S` and gives it the parameters `Given`. An index, unlike
 * a condition, is settled even where `S` is a type parameter of the caller's.
 */
export type CallOptions<K extends Kind, S, Given> =
  | OptionsFor<K, S, ParametersOf<Chosen<K, S>>, Given>
  | {
      open: OptionsFor<K, SchemeChoice<K>, ParametersOf<Scheme>, object>;
      known: never;
    }[Openness<S>];

/**
 * A registry that holds the built-in schemes, and so knows their parameters. Asked for no kind, it gives a
 * plain Scheme, so that one variable can hold schemes of any kind.
 */
export interface BuiltInRegistry extends Registry {
  get<Id extends keyof Known>(id: Id, kind: Known[Id]['kind']): Known[Id];
  get<K extends Kind = Kind>(id: SchemeId, kind?: K): Scheme<K>;
}
