// Messages are made of parts, so that a program can word them for its users without reading English.

/** An entry of one of the caller's arrays, such as `y[3] = -1`. */
export interface PlacePart {
  readonly kind: 'place';
  readonly text: string;
  /** The array as the caller would write it: `y`, or `ys[2]` for one series of a stack. */
  readonly array: string;
  /** On a grid this is the flat index, also when `z` was given as rows. */
  readonly index: number;
  readonly value?: number;
}

/** A clause that says that two points are at the same place. */
export interface RepeatPart {
  readonly kind: 'repeat';
  readonly text: string;
  /** The coordinates in which they agree. */
  readonly arrays: readonly string[];
  readonly indices: readonly [number, number];
}

/** An option that is at fault, or one to change as a way out. */
export interface OptionPart {
  readonly kind: 'option' | 'way-out';
  readonly text: string;
  readonly option: string;
  /** Which parameter, if the option is `parameters`; which key, if it is `axes`. */
  readonly parameter?: string;
  /** Which axis, if the option is `axes`. */
  readonly axis?: number;
  readonly value?: unknown;
  /** The way out is to leave the option, or this value of it, out. */
  readonly remove?: boolean;
  /** The text gives only the value, since the option has just been named. */
  readonly short?: boolean;
}

/** Another function to call as a way out, such as `smooth`. */
export interface CallPart {
  readonly kind: 'call';
  readonly text: string;
  readonly name: string;
}

/** Plain text, or something that a message names. What follows an `advice` part is no longer the fault. */
export type Part =
  | PlacePart
  | RepeatPart
  | OptionPart
  | CallPart
  | { readonly kind: 'text' | 'advice'; readonly text: string };

/** A message, or a piece of one, as plain data. The texts of its parts add up to `message`. */
export interface Phrase {
  readonly message: string;
  readonly parts: readonly Part[];
}

/** The phrase that some parts make. */
export function phrase(...parts: Part[]): Phrase {
  return { message: parts.map(({ text }) => text).join(''), parts };
}

/** An error from an older copy of the library, which a plugin may bring, has only a message. */
function partsOf(item: string | number | Phrase): readonly Part[] {
  if (typeof item !== 'object') return item === '' ? [] : [{ kind: 'text', text: `${item}` }];
  return item.parts ?? partsOf(item.message);
}

/** A template that keeps the parts of the phrases in it: say`${placeIn('y', 3)} is odd.` */
export function say(texts: readonly string[], ...items: (string | number | Phrase)[]): Phrase {
  return phrase(...texts.flatMap((text, k) => [...partsOf(text), ...partsOf(items[k] ?? '')]));
}

/** A fault and then advice, which a caller who knows a better way out can take off. */
export function advise(fault: string | Phrase, advice: string | Phrase): Phrase {
  return say`${fault}${phrase({ kind: 'advice', text: ' ' })}${advice}`;
}

/** A phrase up to its advice. */
export function withoutAdvice({ parts }: Phrase): Phrase {
  const end = parts.findIndex(({ kind }) => kind === 'advice');
  return phrase(...(end < 0 ? parts : parts.slice(0, end)));
}

/** A phrase with other words for some of its parts. Where `word` gives nothing, the part stays. */
export function reword(told: Phrase, word: (part: Part) => string | Phrase | undefined): Phrase {
  return phrase(...partsOf(told).flatMap((part) => partsOf(word(part) ?? phrase(part))));
}

/** `y[3]`, or with a value `y[3] = -1`. `name` is another way to write the entry, such as `z[1][0]`. */
export function placeIn(
  array: string,
  index: number,
  value?: number,
  name = `${array}[${index}]`,
): Phrase {
  const text = value === undefined ? name : `${name} = ${value}`;
  return phrase({ kind: 'place', text, array, index, value });
}

/** The clause `text`, which says that points `a` and `b` agree in the coordinates `arrays`. */
export function repeated(arrays: string[], a: number, b: number, text: string): Phrase {
  return phrase({ kind: 'repeat', text, arrays, indices: [a, b] });
}

function literal(value: unknown): string {
  return typeof value === 'string' ? `'${value}'` : JSON.stringify(value);
}

function mention(kind: OptionPart['kind'], option: string, value: unknown, more = {}): Phrase {
  const text =
    value === undefined ? option : `${option}${option === 'shape' ? '' : ':'} ${literal(value)}`;
  return phrase({ kind, text, option, value, ...more });
}

/** The option at fault: `maxGap`, or with a value `shape 'convex'`. */
export function faulty(option: string, value?: unknown): Phrase {
  return mention('option', option, value);
}

/** The parameter at fault, to start a sentence: `Parameter margin`. */
export function faultyParameter(parameter: string): Phrase {
  return mention('option', 'parameters', undefined, { parameter, text: `Parameter ${parameter}` });
}

/** Ways out that set an option: `min`, `missing: 'split'`, or `extrapolate: 'clamp' or 'nan'`. */
export function setTo(option: string, ...[first, ...others]: unknown[]): Phrase {
  return others.reduce<Phrase>(
    (list, value, k) => say`${list}${k < others.length - 1 ? ', ' : ' or '}${orTo(option, value)}`,
    mention('way-out', option, first),
  );
}

/** A further value of an option that the sentence has named already: `'split'`. */
export function orTo(option: string, value: unknown): Phrase {
  return mention('way-out', option, value, { short: true, text: literal(value) });
}

/** The way out that drops an option, or one value of it. The text is only its name: `published`. */
export function without(option: string, value?: unknown): Phrase {
  return mention('way-out', option, value, { remove: true });
}
