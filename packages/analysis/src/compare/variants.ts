import { createRegistry, type OptionsOf, type Scheme } from '@shapekeep/core';
import { refuse } from '@shapekeep/core/authoring';
import { checkKeys, isList, show } from '@shapekeep/core/internal';
import type { InterpolantKind } from '../kinds/index.js';
import { checkShared } from './shared-options.js';

/** A scheme with options of its own, which take the place of those given to all. */
export interface Variant<K extends InterpolantKind = 'curve'>
  extends Pick<OptionsOf<InterpolantKind>, 'parameters' | 'estimator' | 'published'> {
  scheme: Scheme<K>;
  /** The name of its row. The default is the scheme's id, followed by these options. */
  label?: string;
}

const KEYS = ['scheme', 'label', 'parameters', 'estimator', 'published'];

function describe({
  scheme,
  parameters = {},
  estimator,
  published,
}: Variant<InterpolantKind>): string {
  const settings = Object.entries({ ...parameters, estimator: estimator?.id, published });
  const words = settings.flatMap(([name, value]) => {
    if (value === undefined) return [];
    if (value === true) return name;
    return `${name}=${isList(value) && value.length > 8 ? `[${value.length} values]` : value}`;
  });
  return [scheme.id, ...words].join(' ');
}

function readVariant<K extends InterpolantKind>(entry: Scheme<K> | Variant<K>): Variant<K> {
  const plain =
    typeof entry !== 'object' || entry === null || 'build' in entry || !('scheme' in entry);
  const variant = (plain ? { scheme: entry } : entry) as Variant<K>;
  checkKeys(variant, KEYS, 'field of a variant', 'unknown-option');
  const { scheme, label, estimator } = variant;
  createRegistry([scheme]);
  checkShared([scheme], variant);
  if (label !== undefined && (typeof label !== 'string' || label === '')) {
    refuse(
      'invalid-option',
      `A variant's label is ${show(label)}. Give some text, or leave it out.`,
    );
  }
  if (estimator !== undefined && estimator?.kind !== 'estimator') {
    refuse(
      'invalid-option',
      `A variant's estimator is ${show(estimator)}. Give an estimator Scheme.`,
    );
  }
  return variant;
}

/** Checks schemes and variants of one kind, and gives each a label that no other has. */
export function readVariants<K extends InterpolantKind>(
  entries: readonly (Scheme<K> | Variant<K>)[],
): (Variant<K> & { label: string })[] {
  if (!Array.isArray(entries) || entries.length === 0) {
    refuse('invalid-scheme', `The schemes are ${show(entries)}. Give an array of one or more.`);
  }
  const variants = Array.from(entries, (entry) => readVariant<K>(entry));
  const { id, kind } = variants[0].scheme;
  const taken = new Set<string>();
  return variants.map((variant) => {
    const { scheme, label: wanted = describe(variant) } = variant;
    if (scheme.kind !== kind) {
      refuse(
        'invalid-scheme',
        `Scheme ${show(id)} is of kind '${kind}' and ${show(scheme.id)} of kind '${scheme.kind}'. Compare one kind at a time.`,
      );
    }
    let label = wanted;
    for (let count = 2; taken.has(label); count++) label = `${wanted} (${count})`;
    taken.add(label);
    return { ...variant, label };
  });
}

/** The options for all, with a variant's own in their place. Parameters are replaced one by one. */
export function optionsOf<K extends InterpolantKind>(
  variant: Variant<K>,
  all: OptionsOf<K>,
): OptionsOf<K> {
  const { parameters = {}, estimator = all.estimator, published = all.published } = variant;
  const own = Object.entries(parameters).filter(([, value]) => value !== undefined);
  return {
    ...all,
    parameters: { ...all.parameters, ...Object.fromEntries(own) },
    estimator,
    published,
  };
}
