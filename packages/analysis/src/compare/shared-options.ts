import type { OptionsOf, Scheme } from '@shapekeep/core';
import { refuse, say, without } from '@shapekeep/core/authoring';
import { checkKeys, readChoice } from '@shapekeep/core/internal';
import { type Agenda, withinReach } from './check-shapes.js';
import type { InterpolantKind } from './study.js';

/** Refuses an option that none of several schemes takes. */
export function checkShared<K extends InterpolantKind>(
  schemes: readonly Scheme<K>[],
  { parameters = {}, published }: OptionsOf<K>,
): void {
  const names = new Set(schemes.flatMap((scheme) => Object.keys(scheme.parameters)));
  checkKeys(parameters, [...names], 'parameter', 'unknown-parameter', 'invalid-parameter');
  if (readChoice('published', published, [false, true]) && !schemes.some((s) => s.published)) {
    refuse(
      'invalid-option',
      say`None of these schemes follows a paper. Leave out ${without('published')}.`,
    );
  }
}

/** Of the options for several schemes, those that one of them takes and can guarantee. */
export function shareOf<K extends InterpolantKind>(
  scheme: Scheme<K>,
  all: OptionsOf<K>,
  agenda: Agenda,
): OptionsOf<K> {
  const given = Object.entries(all.parameters ?? {});
  return {
    ...withinReach(scheme, all, agenda),
    parameters: Object.fromEntries(given.filter(([key]) => Object.hasOwn(scheme.parameters, key))),
    published: scheme.published ? all.published : undefined,
  };
}
