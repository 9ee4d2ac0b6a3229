// What the manual takes from the registry. It is written into the pages, so that it shows on a Git
// host too, between `<!-- generated: BLOCK SUBJECT -->` and `<!-- end -->`.
import { pageOf } from './manual.js';

const code = (text) => `\`${text}\``;
const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
const exportOf = ({ id }) => code(id.replace(/-(.)/g, (_, letter) => letter.toUpperCase()));
const number = (value) =>
  value && Math.abs(Math.log10(value)) > 3 ? value.toExponential().replace('+', '') : value;

/** The shapes that stand for all the others: directions go with monotone, and concave with convex. */
const SHAPES = ['positive', 'bounded', 'between', 'monotone', 'convex'];

function range({ choices, min, max, exclusiveMin }) {
  if (choices) return choices.map(code).join(', ');
  if (min === undefined) return max === undefined ? 'any' : `up to ${number(max)}`;
  if (max !== undefined) return `${exclusiveMin ? 'over ' : ''}${number(min)} to ${number(max)}`;
  return exclusiveMin ? `over ${number(min)}` : `${number(min)} or more`;
}

function citation({ authors, year, title, venue }) {
  return `${[authors, `_${title}_`, venue, year].filter(Boolean).join(', ')}.`;
}

const BLOCKS = {
  facts(registry, id) {
    const scheme = registry.get(id);
    const shapes = scheme.shapes.filter((shape) => !/-[xy]$/.test(shape));
    return [
      `- **Export:** ${exportOf(scheme)}`,
      `- **Keeps:** ${shapes.join(', ') || 'no shape'}`,
      scheme.source && `- **Source:** ${citation(scheme.source)}`,
    ]
      .filter(Boolean)
      .join('\n');
  },
  origin(registry, id) {
    const scheme = registry.get(id);
    const source = scheme.source ? ` Source: ${citation(scheme.source)}` : '';
    return `${scheme.title}, exported as ${exportOf(scheme)}.${source}`;
  },
  parameters(registry, id) {
    const rows = Object.entries(registry.get(id).parameters).map(([name, spec]) => [
      code(name),
      spec.choices ? code(spec.default) : (spec.default ?? 'automatic'),
      range(spec),
      spec.description,
    ]);
    return rows.length ? table(['Name', 'Default', 'Range', 'Meaning'], rows) : 'It has none.';
  },
  schemes(registry, kind) {
    const schemes = registry.list({ kind });
    const kept = SHAPES.filter((shape) => schemes.some(({ shapes }) => shapes.includes(shape)));
    const rows = schemes.map((scheme) => [
      `[${code(scheme.id)}](${pageOf(scheme)})${scheme.role ? ` (${scheme.role})` : ''}<br>${scheme.title}`,
      ...kept.map((shape) => (scheme.shapes.includes(shape) ? '✓' : '–')),
    ]);
    const heads = kept.map((shape) => shape[0].toUpperCase() + shape.slice(1));
    return table(['Scheme', ...heads], rows);
  },
};

/** The formatter pads tables, which makes no block stale. */
const unpadded = (text) => text.replace(/ +/g, ' ').replace(/-{3,}/g, '---');

/** A page with each of its generated blocks as the registry now has it. */
export function withBlocks(text, registry) {
  return text.replace(
    /^(<!-- generated: (\w+) ([\w-]+) -->)\n.*?^(<!-- end -->)/gms,
    (old, start, block, subject, end) => {
      const fresh = `${start}\n\n${BLOCKS[block](registry, subject)}\n\n${end}`;
      return unpadded(fresh) === unpadded(old) ? old : fresh;
    },
  );
}
