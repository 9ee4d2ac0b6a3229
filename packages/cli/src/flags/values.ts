import { refuse } from '@shapekeep/core/authoring';
import { show } from '@shapekeep/core/internal';
import { parseCell } from '@shapekeep/tables';

/** Lets a flag be given several times. */
export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

/** The first of some options that was given, as its flag is typed. */
export function firstGiven(flags: object, names: readonly string[]): string | undefined {
  const name = names.find((each) => each in flags);
  return name && `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

/** The items of a list with commas between them. */
export function splitList(text: string): string[] {
  return text.split(',').map((item) => item.trim());
}

/** The number that text spells, if it spells one. */
export function toNumber(text: string): number | undefined {
  const cell = parseCell(text);
  return cell?.kind === 'number' ? cell.value : undefined;
}

/** The number that a flag was given, if it was given. `wanted` says what else to give. */
export function readNumber(
  flag: string,
  text: string | undefined,
  wanted: string,
): number | undefined {
  if (text === undefined) return undefined;
  return (
    toNumber(text) ?? refuse('invalid-option', `${flag} cannot be ${show(text)}. Give ${wanted}.`)
  );
}

/** The two sides of `name=value`. */
export function readAssignment(flag: string, text: string, example: string): [string, string] {
  const equals = text.indexOf('=');
  if (equals < 1) refuse('invalid-option', `${flag} cannot be ${show(text)}. Give ${example}.`);
  return [text.slice(0, equals).trim(), text.slice(equals + 1).trim()];
}
