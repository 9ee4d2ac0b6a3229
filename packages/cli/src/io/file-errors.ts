import { refuse } from '@shapekeep/core/authoring';

const DENIED = 'permission is denied. Check who may use it';
const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder. Check the path',
  ENOTDIR: 'part of the path is not a folder. Check the path',
  EISDIR: 'it is a folder. Name a file',
  EACCES: DENIED,
  EPERM: DENIED,
  EROFS: 'the disk is read-only. Write elsewhere',
  ELOOP: 'its links lead round in a circle. Check the path',
  EDQUOT: 'your share of the disk is full. Make room, or write elsewhere',
  EFBIG: 'it would be larger than the system allows. Ask for fewer rows',
  ENOSPC: 'the disk is full. Make room, or write elsewhere',
};

/** Turns a failure of the system into a refusal. Any other error is thrown as it is. */
export function refuseFile(error: unknown, verb: 'read' | 'write', name: string): never {
  const { code = '', syscall } = error as NodeJS.ErrnoException;
  if (!syscall) throw error;
  const cause = CAUSES[code] ?? `the system reports ${code}. Check the path`;
  return refuse('invalid-option', `Cannot ${verb} ${JSON.stringify(name)}: ${cause}.`);
}
