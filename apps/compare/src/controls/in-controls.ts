import type { OptionPart, Part } from 'shapekeep';

/** The label of the control that sets each option. */
export const CONTROLS: Readonly<Record<string, string>> = {
  duplicates: 'Duplicates',
  missing: 'Missing values',
  dateOrder: 'Order in dates',
  decimal: 'Decimal mark',
  delimiter: 'Between cells',
  numericDates: 'Numbers as dates',
  header: 'Line of names',
  missingValues: 'Marks for no value',
  sheet: 'Sheet',
  encoding: 'Encoding',
};

function asControl({ option, value, short, text }: OptionPart): string {
  if (!Object.hasOwn(CONTROLS, option) || value === undefined) return text;
  return short ? `“${value}”` : `${CONTROLS[option]}: “${value}”`;
}

/** A message of the library, with the page's controls in place of options. */
export function inControls(parts: readonly Part[]): string {
  return parts.map((part) => ('option' in part ? asControl(part) : part.text)).join('');
}
