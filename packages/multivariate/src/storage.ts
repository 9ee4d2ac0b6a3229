import type { NdGrid } from '@shapekeep/core';
import {
  defineForm,
  eachLine,
  type ResultForm,
  type StoredForm,
  storedAxes,
  storedAxis,
  storedReport,
} from '@shapekeep/core/authoring';
import { fitsInDoubles, hasCells, hermiteForm, linearForm, type TableForm } from './form.js';
import { type Axis, countNodes, layOut, MOST_AXES } from './layout.js';
import { PiecewiseTable, type TableParts } from './piecewise-table.js';
import { firstBeyond, firstDisorder, limitsOf } from './table-shapes.js';

type ReadForm = (stored: StoredForm, axes: readonly Axis[], values: Float64Array) => TableForm;

function readCubic(stored: StoredForm, axes: readonly Axis[], values: Float64Array): TableForm {
  const count = axes.filter(hasCells).length;
  const width = 1 << count;
  const units = stored.numbers('units', count, (unit) => unit > 0 && unit < Infinity);
  const derivatives = stored.numbers('derivatives', values.length * (width - 1));
  const nodes = new Float64Array(values.length * width);
  for (let n = 0, k = 0; n < nodes.length; n++)
    nodes[n] = n % width ? derivatives[k++] : values[n / width];
  const form = hermiteForm(axes, units, nodes);
  if (!fitsInDoubles(form))
    stored.damaged(
      'derivatives',
      stored.fields.derivatives,
      'of which one overflows over its axis',
    );
  return form;
}

function readKnots(stored: StoredForm): Float64Array[] {
  const { knots } = stored.fields;
  if (!Array.isArray(knots) || knots.length === 0 || knots.length > MOST_AXES)
    return stored.damaged('knots', knots);
  return Array.from(knots, (along, k) => storedAxis(`knots[${k}]`, along, 1));
}

/** Refuses values that lack what is stored of them: their bounds, their directions or their period. */
function checkValues(stored: StoredForm, parts: TableParts, values: Float64Array): void {
  const { axes, report } = parts;
  const fault = (node: number, why: string): never =>
    stored.damaged(`values[${node}]`, values[node], why);
  limitsOf(parts, report.shapes).forEach((level, k) => {
    const node = firstBeyond(values, level, k ? -1 : 1);
    if (node >= 0) fault(node, `which is beyond the bound ${level}`);
  });
  axes.forEach((axis, k) => {
    const direction = report.directions[k];
    const pair = direction && firstDisorder(values, axis, direction);
    if (pair) fault(pair[0], `which goes against report.directions[${k}]`);
    if (axis.period === undefined) return;
    eachLine(axis, values.length, (first) => {
      const last = first + (axis.knots.length - 1) * axis.stride;
      if (!Object.is(values[first], values[last]))
        fault(last, `but it is values[${first}], one period on`);
    });
  });
}

function restoreTable(stored: StoredForm, readForm: ReadForm): NdGrid {
  const { fields } = stored;
  const knots = readKnots(stored);
  const ends = storedAxes(fields, knots);
  const axes = layOut(knots).map((axis, k) => ({ ...axis, ...ends[k] }));
  const count = countNodes(knots.map(({ length }) => length));
  const values = stored.numbers('values', count, (value) => !(Math.abs(value) >= 1e303));
  const [floor, ceiling] = ['floor', 'ceiling'].map((name) =>
    fields[name] === undefined ? undefined : stored.number(name),
  );
  const signs = stored
    .object('report')
    .numbers('directions', axes.length, (sign) => [1, -1, 0].includes(sign));
  const report = {
    ...storedReport(fields.report),
    directions: Array.from(signs) as (1 | -1 | 0)[],
  };
  const parts = {
    axes,
    floor,
    ceiling,
    report,
    form: readForm(stored.object('form'), axes, values),
  };
  checkValues(stored, parts, values);
  return new PiecewiseTable(parts);
}

/** The stored forms of tables, for `restore(json, { forms: ndGridForms })`. */
export const ndGridForms: readonly ResultForm<'ndgrid'>[] = [
  /* @__PURE__ */ defineForm({
    kind: 'ndgrid',
    type: 'cubic',
    restore: (stored) => restoreTable(stored, readCubic),
  }),
  /* @__PURE__ */ defineForm({
    kind: 'ndgrid',
    type: 'straight',
    restore: (stored) => restoreTable(stored, (_, axes, values) => linearForm(axes, values)),
  }),
];
