import type { Variant } from '@shapekeep/analysis';
import { refuse } from '@shapekeep/core/authoring';
import { show } from '@shapekeep/core/internal';
import { readParameter } from './curve-flags.js';

/** A variant as it was typed, with ids for its scheme and its estimator. */
export type TypedVariant = Omit<Variant, 'scheme' | 'estimator'> & {
  id: string;
  estimator?: string;
};

/** Reads `LABEL: ID name=value estimator=ID published`, of which only the first id is needed. */
export function readVariant(text: string): TypedVariant {
  const colon = text.lastIndexOf(':');
  const [id, ...words] = text
    .slice(colon + 1)
    .trim()
    .replace(/\s*([=,])\s*/g, '$1')
    .split(/\s+/);
  if (!/^[^=,]+$/.test(id)) {
    refuse(
      'invalid-option',
      `--variant cannot be ${show(text)}. Give a scheme and then its settings, with spaces between, as in "my label: tension tension=4".`,
    );
  }
  const settings = words.map((word) =>
    readParameter(word === 'published' ? 'published=true' : word, 'A setting of --variant'),
  );
  const { estimator, published, ...parameters } = Object.fromEntries(settings);
  return {
    id,
    label: text.slice(0, Math.max(colon, 0)).trim() || undefined,
    parameters,
    estimator: estimator?.toString(),
    published: published === 'true' || (published === 'false' ? false : published),
  } as TypedVariant;
}
