// Plugins that give the default schemes' own pieces back, so that only the way to a value differs.
import { bicubic, defineScheme, type Scheme, tension } from 'shapekeep';

export const curvePieces: Scheme<'curve'> = defineScheme({
  id: 'plugin-pieces',
  kind: 'curve',
  title: 'The pieces of tension',
  shapes: tension.shapes,
  pieces: ({ x, y }) => tension.build({ x, y }).pieces() ?? [],
});

export const gridPieces: Scheme<'grid'> = defineScheme({
  id: 'plugin-pieces',
  kind: 'grid',
  title: 'The pieces of bicubic',
  shapes: bicubic.shapes,
  pieces: ({ x, y, z }) => [...(bicubic.build({ x, y, z }).pieces() ?? [])],
});
