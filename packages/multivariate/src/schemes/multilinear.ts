import type { TypedScheme } from '@shapekeep/core';
import { linearForm } from '../form.js';
import { countNodes } from '../layout.js';
import { tableScheme } from '../table-scheme.js';
import { TABLE_SHAPES } from '../table-shapes.js';

/** The baseline for tables: straight along each axis. It keeps every shape, and has a kink on every grid line. */
export const multilinear: TypedScheme<'ndgrid'> = /* @__PURE__ */ tableScheme({
  id: 'multilinear',
  kind: 'ndgrid',
  title: 'Multilinear',
  role: 'baseline',
  shapes: TABLE_SHAPES,
  room: (axes) => countNodes(axes.map(({ knots }) => knots.length)),
  fit: ({ axes, values }) => ({ form: linearForm(axes, values), changed: 0 }),
});
