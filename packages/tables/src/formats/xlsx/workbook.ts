import { refuse, show, suggest } from '@shapekeep/core/internal-messages';
import { type Archive, openArchive, refuseWorkbook } from './archive.js';
import { readPart, unescapeText, walkXml } from './xml.js';

export interface Sheet {
  readonly name: string;
  readonly path: string;
  readonly hidden: boolean;
}

/** What a workbook says of itself, and where its parts are. */
export interface Workbook {
  readonly archive: Archive;
  readonly path: string;
  /** The sheets of cells, without those that are only a chart. */
  readonly sheets: readonly Sheet[];
  readonly from1904: boolean;
  readonly stringsPath?: string;
  readonly stylesPath?: string;
}

interface Link {
  readonly id?: string;
  readonly type: string;
  readonly path: string;
}

function linksOf(archive: Archive, part: string): Link[] {
  const links: Link[] = [];
  walkXml(readPart(archive, part.replace(/[^/]*$/, '_rels/$&.rels')), archive.name, {
    open(tag, { Id, Type = '', Target = '' }) {
      if (tag !== 'Relationship') return;
      const steps = Target.startsWith('/') ? [] : part.split('/').slice(0, -1);
      for (const step of Target.split('/')) {
        if (step === '..') steps.pop();
        else if (step && step !== '.') steps.push(step);
      }
      links.push({ id: Id, type: Type.slice(Type.lastIndexOf('/') + 1), path: steps.join('/') });
    },
  });
  return links;
}

function pathOf(links: readonly Link[], type: string): string | undefined {
  return links.find((link) => link.type === type)?.path;
}

export function openWorkbook(bytes: Uint8Array, name: string): Workbook {
  const archive = openArchive(bytes, name);
  if (archive.paths.includes('content.xml')) refuseWorkbook(name, 'is an OpenDocument (.ods) file');
  const path =
    archive.paths.includes('_rels/.rels') && pathOf(linksOf(archive, ''), 'officeDocument');
  if (!path) {
    refuse('invalid-table', `${name} is a zip archive, but no .xlsx workbook. Unpack it first.`);
  }
  if (path.endsWith('.bin')) refuseWorkbook(name, 'is a binary (.xlsb) workbook');
  const links = linksOf(archive, path);
  const sheets: Sheet[] = [];
  let from1904 = false;
  walkXml(readPart(archive, path), name, {
    open(tag, attributes) {
      if (tag === 'workbookPr') from1904 ||= ['1', 'true'].includes(attributes.date1904 ?? '');
      if (tag !== 'sheet') return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      const link = links.find((other) => other.id === id && other.type === 'worksheet');
      if (!link) return;
      const { name: title = '', state = 'visible' } = attributes;
      sheets.push({ name: unescapeText(title), path: link.path, hidden: state !== 'visible' });
    },
  });
  if (sheets.length === 0) refuseWorkbook(name, 'has no sheet of cells');
  const [stringsPath, stylesPath] = ['sharedStrings', 'styles'].map((type) => pathOf(links, type));
  return { archive, path, sheets, from1904, stringsPath, stylesPath };
}

/** The sheet with a name in any letter case, or else with a number from 1. */
export function findSheet({ sheets, archive }: Workbook, wanted: string): Sheet {
  const plain = (text: string): string => text.trim().normalize().toLowerCase();
  const sheet =
    sheets.find(({ name }) => name === wanted) ??
    sheets.find(({ name }) => plain(name) === plain(wanted)) ??
    (/^\d+$/.test(wanted) ? sheets[Number(wanted) - 1] : undefined);
  const names = sheets.map(({ name }) => name);
  return (
    sheet ??
    refuse(
      'invalid-option',
      `${archive.name} has no sheet ${show(wanted)}. ${suggest(wanted, names)} A number from 1 to ${sheets.length} will do too.`,
    )
  );
}

/** The texts that cells refer to by number, without their phonetic guides. */
export function readStrings({ archive, stringsPath }: Workbook): string[] {
  const strings: string[] = [];
  if (!stringsPath) return strings;
  let [inText, inGuide] = [false, false];
  const toggle = (tag: string, on: boolean): void => {
    if (tag === 't') inText = on;
    else if (tag === 'rPh') inGuide = on;
  };
  walkXml(readPart(archive, stringsPath), archive.name, {
    open: (tag) => (tag === 'si' ? void strings.push('') : toggle(tag, true)),
    close: (tag) => toggle(tag, false),
    text(text) {
      if (inText && !inGuide) strings[strings.length - 1] += text;
    },
  });
  return strings.map(unescapeText);
}
