import { refuse } from '@shapekeep/core/internal-messages';
import { type Unzipped, unzipSync, ZipPassThrough } from 'fflate';

/** The most bytes that a workbook may unpack to. */
const MAX_UNPACKED = 500_000_000;
const SAVE_AS = 'Open it in a spreadsheet program, and save it as .xlsx or CSV.';

/** Refuses a workbook that cannot be read as it stands. */
export function refuseWorkbook(name: string, problem: string): never {
  return refuse('invalid-table', `${name} ${problem}. ${SAVE_AS}`);
}

/** The checksums in the directory at the end of a zip archive, which fflate does not compare. */
function statedChecksums(bytes: Uint8Array): Set<number> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const sums = new Set<number>();
  for (let at = bytes.indexOf(0x50); at >= 0; at = bytes.indexOf(0x50, at + 1)) {
    if (at + 20 <= bytes.length && view.getUint32(at) === 0x504b0102) {
      sums.add(view.getInt32(at + 16, true));
    }
  }
  return sums;
}

function checksum(bytes: Uint8Array): number {
  const entry = new ZipPassThrough('');
  entry.ondata = () => {};
  entry.push(bytes, true);
  return entry.crc | 0;
}

/** The parts of a workbook, each unpacked only when it is asked for. */
export interface Archive {
  readonly name: string;
  readonly paths: readonly string[];
  unpack(wanted: (path: string) => boolean): Unzipped;
}

/** Opens the zip archive that a workbook is. Nothing unpacks to more than the size it declares. */
export function openArchive(bytes: Uint8Array, name: string): Archive {
  if (bytes[0] === 0xd0 && bytes[1] === 0xcf) {
    refuseWorkbook(name, 'is an old .xls workbook, or one with a password');
  }
  function unzip(filter: (file: { name: string; originalSize: number }) => boolean): Unzipped {
    try {
      return unzipSync(bytes, { filter });
    } catch {
      return refuseWorkbook(name, 'is damaged or cut short');
    }
  }
  const paths: string[] = [];
  let size = 0;
  unzip((file) => {
    // A false count of entries would otherwise have the same bytes read over and over.
    if (paths.push(file.name) > bytes.length / 46) throw new RangeError();
    size += file.originalSize;
    return false;
  });
  if (size > MAX_UNPACKED) {
    refuse(
      'too-large',
      `${name} unpacks to ${Math.ceil(size / 1e6)} MB, and the limit is ${MAX_UNPACKED / 1e6} MB. Save the sheet as CSV.`,
    );
  }
  const sums = statedChecksums(bytes);
  return {
    name,
    paths,
    unpack(wanted) {
      const parts = unzip((file) => wanted(file.name));
      for (const part of Object.values(parts)) {
        if (!sums.has(checksum(part))) refuseWorkbook(name, 'is damaged');
      }
      return parts;
    },
  };
}
