import type { OptionsOf, Scheme, Shape } from '@shapekeep/core';
import { refuse, say, without } from '@shapekeep/core/authoring';
import { canKeep, checkKeys, readChoice, show } from '@shapekeep/core/internal';
import type { InterpolantKind } from '../kinds/index.js';
import { type Agenda, boundsFor, namesIn } from './agenda.js';
import { withDirections } from './study.js';

/** Refuses an option that none of several schemes takes. */
export function checkShared<K extends InterpolantKind>(
  schemes: readonly Scheme<K>[],
  { parameters = {}, published }: Pick<OptionsOf<InterpolantKind>, 'parameters' | 'published'>,
): void {
  const names = new Set(schemes.flatMap((scheme) => Object.keys(scheme.parameters)));
  checkKeys(parameters, [...names], 'parameter', 'unknown-parameter', 'invalid-parameter');
  if (readChoice('published', published, [false, true]) && !schemes.some((s) => s.published)) {
    const fault =
      schemes.length > 1
        ? 'None of these schemes follows a'
        : `Scheme ${show(schemes[0].id)} follows no`;
    refuse('invalid-option', say`${fault} paper. Leave out ${without('published')}.`);
  }
}

/** Of the options for several schemes, those that one of them takes and can guarantee on these data. */
export function shareOf<K extends InterpolantKind>(
  scheme: Scheme<K>,
  all: OptionsOf<K>,
  { faults, directed }: Agenda<K>,
): OptionsOf<K> {
  const possible = (shape: Shape): boolean => canKeep(scheme, shape) && !faults.has(shape);
  const names = namesIn(all).filter((name) => name === 'auto' || name === 'none' || possible(name));
  const keeps = (axis: number): boolean =>
    directed.some((claim) => claim.axis === axis && canKeep(scheme, claim.shape));
  const given = Object.entries(all.parameters ?? {});
  return {
    ...all,
    ...(possible('bounded') ? {} : boundsFor('bounded', {})),
    ...(possible('slope-bounded') ? {} : boundsFor('slope-bounded', {})),
    ...withDirections(all, keeps),
    shape: names.length > 0 ? names : 'none',
    parameters: Object.fromEntries(given.filter(([key]) => Object.hasOwn(scheme.parameters, key))),
    published: scheme.published ? all.published : undefined,
  };
}
