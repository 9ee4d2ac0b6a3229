import { checkSchemeInfo, readKind } from './check-scheme-info.js';
import { refuse, show } from './errors.js';
import { checkKeys, readChoice } from './options.js';
import type { Kind, Scheme } from './scheme.js';
import { canKeep, SHAPES, type Shape } from './shapes.js';
import { suggest } from './suggest.js';

/** Schemes by id. */
export interface Registry {
  /** Adds all of the schemes, or none of them if one is malformed or its id is taken. */
  register(...schemes: Scheme[]): void;
  /** The scheme with this id, which must be of the given kind if there is one. */
  get<K extends Kind = Kind>(id: string, kind?: K): Scheme<K>;
  /** The schemes of a kind that can keep every shape given, in the order they were registered. */
  list<K extends Kind = Kind>(filter?: { kind?: K; shape?: Shape | readonly Shape[] }): Scheme<K>[];
}

/** A registry of its own, holding the given schemes. */
export function createRegistry(schemes: Iterable<Scheme> = []): Registry {
  const byId = new Map<string, Scheme>();
  const registry: Registry = {
    register(...added: Scheme[]): void {
      added.forEach((scheme, i) => {
        checkSchemeInfo(scheme);
        if (typeof scheme.build !== 'function' || !scheme.shapes || !scheme.parameters) {
          refuse(
            'invalid-scheme',
            `Scheme ${show(scheme.id)} needs shapes, parameters and build. Make it with defineScheme.`,
          );
        }
        if (byId.has(scheme.id) || added.findIndex(({ id }) => id === scheme.id) < i) {
          refuse(
            'duplicate-scheme',
            `There is already a scheme ${show(scheme.id)}. Give the new one another id.`,
          );
        }
      });
      for (const scheme of added) byId.set(scheme.id, scheme);
    },

    get<K extends Kind>(id: string, kind?: K): Scheme<K> {
      const scheme = byId.get(id);
      if (scheme && (kind === undefined || scheme.kind === kind)) return scheme as Scheme<K>;
      const ids = registry.list({ kind }).map((known) => known.id);
      const problem = scheme
        ? `Scheme ${show(id)} is of kind '${scheme.kind}', not '${kind}'.`
        : `Unknown scheme ${show(id)}.`;
      return refuse('unknown-scheme', `${problem} ${suggest(id, ids)}`);
    },

    list<K extends Kind>(filter: { kind?: K; shape?: Shape | readonly Shape[] } = {}): Scheme<K>[] {
      checkKeys(filter, ['kind', 'shape'], 'filter', 'unknown-option', 'invalid-option');
      const kind = filter.kind && readKind('kind', filter.kind);
      const shapes = [filter.shape ?? []].flat().map((shape) => readChoice('shape', shape, SHAPES));
      return [...byId.values()].filter(
        (scheme) => (!kind || scheme.kind === kind) && shapes.every((s) => canKeep(scheme, s)),
      ) as Scheme<K>[];
    },
  };
  if (typeof schemes?.[Symbol.iterator] !== 'function') {
    refuse('invalid-scheme', `createRegistry got ${show(schemes)}. Give an array of schemes.`);
  }
  registry.register(...schemes);
  return registry;
}
