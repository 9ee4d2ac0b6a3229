import { Parser } from 'htmlparser2';
import { type Archive, refuseWorkbook } from './archive.js';

export type Attributes = Readonly<Record<string, string | undefined>>;

/** What to do with a part's elements, which are named without their prefix. Offsets are in its text. */
export interface XmlVisitor {
  open?(tag: string, attributes: Attributes, start: number, end: number): void;
  text?(text: string): void;
  close?(tag: string, start: number, end: number): void;
}

/** The text of a part of a workbook. Names of parts are the same in any letter case. */
export function readPart(archive: Archive, path: string): string {
  const [bytes] = Object.values(archive.unpack((at) => at.toLowerCase() === path.toLowerCase()));
  if (!bytes) refuseWorkbook(archive.name, 'is damaged: a part of it is missing');
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return refuseWorkbook(archive.name, 'has a part that is not in UTF-8');
  }
}

/** Visits the XML of a part of the workbook `name`. Entities of its own are never expanded. */
export function walkXml(xml: string, name: string, { open, text, close }: XmlVisitor): void {
  const local = (tag: string): string => tag.slice(tag.indexOf(':') + 1);
  let depth = 0;
  const parser: Parser = new Parser(
    {
      onopentag(tag, attributes) {
        if (++depth > 100) refuseWorkbook(name, 'is damaged');
        open?.(local(tag), attributes, parser.startIndex, parser.endIndex + 1);
      },
      ontext: text,
      onclosetag(tag, implied) {
        depth--;
        const { startIndex, endIndex } = parser;
        if (implied && !xml.startsWith('/>', endIndex - 1)) refuseWorkbook(name, 'is damaged');
        close?.(local(tag), startIndex, endIndex + 1);
      },
    },
    { xmlMode: true },
  );
  parser.end(xml);
}

/** Text with the characters that XML cannot hold, which a workbook writes as `_x000D_`, put back. */
export function unescapeText(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(parseInt(code, 16)));
}
