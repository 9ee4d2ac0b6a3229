// The private functions of a C file, each with only what its table needs.
// In their text, $ stands for the function's name and REAL for its type.
import type { Lattice } from './lattice.js';
import { isContinued, type Plan } from './plan.js';
import { literal } from './precision.js';

/** Lines of C, without those that a condition has turned off. */
function lines(...parts: unknown[]): string {
  return parts.filter((part) => typeof part === 'string').join('\n');
}

/** `term` for each axis, times its stride, added up. A long, since an int may have 16 bits. */
function offset(strides: readonly number[], term: (axis: number) => string): string {
  return strides
    .map((stride, a) => (stride === 1 ? term(a) : `${term(a)} * ${stride}L`))
    .join(' + ');
}

function cellStart(array: string, { steps }: Lattice): string {
  return `$_${array} + ${offset(steps, (a) => `p[${a}].cell`)}`;
}

function entry({ strides }: Lattice): string {
  return offset(strides, (a) => `i${a}`);
}

function loop({ axes }: Plan, a: number): string {
  return `for (int i${a} = 0; i${a} <= ${axes[a].degree}; i${a}++)`;
}

function indent(depth: number): string {
  return '  '.repeat(depth);
}

function printPlace({ axes }: Plan): string {
  return `/* Where a query lies along one axis. */
struct $_place {
  long cell;
  REAL width;
  REAL t, s; /* the shares of the cell that lie before it and after it */
  REAL at; /* the nearest place within the table */
  REAL run; /* how far a tangent goes on from there */
  int clamped;
  REAL basis[2][${Math.max(...axes.map(({ degree }) => degree)) + 1}]; /* the Bernstein polynomials, and their derivatives in t */
};`;
}

function printLocate({ axes, precision: { suffix } }: Plan): string {
  return lines(
    `/* Returns 0 if x has no value. */
static int $_locate(const struct $_axis *axis, REAL x, struct $_place *p) {
  const REAL *knots = axis->knots, first = knots[0], last = knots[axis->cells];
  long low = 0, high = axis->cells;
  p->run = 0;
  p->clamped = 0;
  if (isnan(x)) return 0;
  if (x < first || x > last) {
    const enum $_rule rule = x < first ? axis->below : axis->above;
    const REAL run = x - (x < first ? first : last);
    if (run < -axis->slack || run > axis->slack) {
      if (rule == $_rule_nan) return 0;
      if (rule == $_rule_linear) p->run = run;
      p->clamped = rule == $_rule_clamp;`,
    axes.some(({ period }) => period) &&
      `      if (rule == $_rule_wrap) {
        if (isinf(x)) return 0;
        x = fmod${suffix}(x, axis->period);
        x -= axis->period * floor${suffix}((x - first) / axis->period);
      }`,
    `    }
    x = x < first ? first : x > last ? last : x;
  }
  while (high - low > 1) {
    const long middle = low + (high - low) / 2;
    if (x < knots[middle]) high = middle;
    else low = middle;
  }
  p->cell = low;
  p->at = x;
  p->width = knots[high] - knots[low];`,
    axes.some(({ degree }) => degree === 0) &&
      `  if (axis->degree == 0) { /* an axis of one node */
    p->t = 0;
    p->s = p->width = 1;
    return 1;
  }`,
    `  p->t = (x - knots[low]) / p->width;
  p->s = (knots[high] - x) / p->width;
  return 1;
}`,
  );
}

/** The cells around a point are tried in the library's order, since their slopes may differ. */
function printLeaveGap({ axes, kind }: Plan): string {
  const { length } = axes;
  const bit = kind === 'ndgrid' ? `(${length - 1} - a)` : 'a';
  return lines(
    `/* Moves a point on the face of a gap into a whole cell. Returns 0 if it touches none. */
static int $_leave_gap(struct $_place p[]) {
  for (int crossed = 0; crossed < ${2 ** length}; crossed++) {
    long cells[${length}], index = 0;
    int possible = 1;
    for (int a = 0; a < ${length}; a++) {
      const struct $_axis *axis = &$_axes[a];
      cells[a] = p[a].cell;
      if (crossed >> ${bit} & 1) {
        if (p[a].t == 0 && cells[a] > 0) cells[a]--;`,
    kind !== 'curve' &&
      axes.some(({ period }) => period) &&
      `        else if (axis->period > 0 && p[a].t == 0) cells[a] = axis->cells - 1;
        else if (axis->period > 0 && p[a].s == 0 && cells[a] == axis->cells - 1) cells[a] = 0;`,
    `        else possible = 0;
      }
      index = index * axis->cells + cells[a];
    }
    if (!possible || $_gaps[index]) continue;
    for (int a = 0; a < ${length}; a++) {
      if (cells[a] == p[a].cell) continue;
      p[a].cell = cells[a];
      p[a].width = $_axes[a].knots[cells[a] + 1] - $_axes[a].knots[cells[a]];
      p[a].t = p[a].t == 0 ? 1 : 0;
      p[a].s = 1 - p[a].t;
    }
    return 1;
  }
  return 0;
}`,
  );
}

const BASIS = `static void $_basis(int degree, struct $_place *p) {
  REAL *b = p->basis[0], *d = p->basis[1];
  b[0] = 1;
  d[0] = 0;
  for (int n = 1; n <= degree; n++) {
    b[n] = 0;
    for (int k = n; k >= 0; k--) {
      const REAL before = k > 0 ? b[k - 1] : 0;
      d[k] = (REAL)n * (before - b[k]);
      b[k] = p->t * before + p->s * b[k];
    }
  }
}`;

function printCorner({ values, axes }: Plan): string {
  const strides = values.strides.map((stride, a) => stride * axes[a].degree);
  return `/* The value at a corner of the cell. Bit a of corner is set for the far end of axis a. */
static REAL $_corner(const struct $_place p[], int corner) {
  const REAL *c = ${cellStart('values', values)};
  return c[${offset(strides, (a) => `(corner >> ${a} & 1)`)}];
}`;
}

/** One loop for each axis, each of which sums what the next one gives. */
function printSum(plan: Plan, name: string, starts: string[], term: string, more = ''): string {
  const last = plan.axes.length - 1;
  const nest = (a: number): string => {
    const add = (what: string): string =>
      `sum${a} += p[${a}].basis[along >> ${a} & 1][i${a}] * ${what};`;
    const [outer, inner] = [indent(a + 1), indent(a + 2)];
    const body = a < last ? `${nest(a + 1)}\n${inner}${add(`sum${a + 1}`)}` : inner + add(term);
    return `${outer}REAL sum${a} = 0;\n${outer}${loop(plan, a)} {\n${body}\n${outer}}`;
  };
  return `static REAL $_${name}(const struct $_place p[], int along${more}) {
${starts.join('\n')}
${nest(0)}
  return sum0;
}`;
}

function printSums(plan: Plan): string {
  const { values, weights } = plan;
  const c = `  const REAL *c = ${cellStart('values', values)};`;
  const rise = `(c[${entry(values)}] - base)`;
  const about = `   It is differentiated in t along each axis whose bit is set in along. */`;
  if (!weights) {
    return `/* The polynomial of the cell, less base.
${about}
${printSum(plan, 'sum', [c], rise, ', REAL base')}`;
  }
  const w = `  const REAL *w = ${cellStart('weights', weights)};`;
  const weight = `w[${entry(weights)}]`;
  return `/* The numerator of the cell's function, less base.
${about}
${printSum(plan, 'sum', [c, w], `${weight} * ${rise}`, ', REAL base')}

/* The same for the denominator. */
${printSum(plan, 'weight', [w], weight)}`;
}

function printSettle(plan: Plan): string {
  const { precision, values, axes } = plan;
  const [share, least] = [precision.epsilon, precision.least].map((unit) =>
    literal(precision, 256 * unit),
  );
  const inner = indent(axes.length + 1);
  return `/* Brings a value back into [low, high], if no more than rounding has put it outside. */
static REAL $_settle(const struct $_place p[], REAL value, REAL low, REAL high) {
  const REAL *c = ${cellStart('values', values)};
  const REAL held = value < low ? low : value > high ? high : value;
  REAL noise = 0;
  if (value >= low && value <= high) return value;
${axes.map((_, a) => indent(a + 1) + loop(plan, a)).join('\n')} {
${inner}const REAL control = c[${entry(values)}];
${inner}if (control > noise) noise = control;
${inner}if (-control > noise) noise = -control;
${indent(axes.length)}}
  noise = noise * ${share} + ${least};
  return held - value <= noise && value - held <= noise ? held : value;
}`;
}

function printBetween({ axes: { length } }: Plan): string {
  return `/* Settles a value within the corners of the cell, face or edge that the point is on. */
static REAL $_between(const struct $_place p[], REAL value) {
  REAL low = INFINITY, high = -INFINITY;
  for (int corner = 0; corner < ${2 ** length}; corner++) {
    const REAL node = $_corner(p, corner);
    int counts = 1;
    for (int a = 0; a < ${length}; a++) counts &= (corner >> a & 1 ? p[a].t : p[a].s) > 0;
    if (counts && node < low) low = node;
    if (counts && node > high) high = node;
  }
  return $_settle(p, value, low, high);
}`;
}

function printInside(plan: Plan): string {
  const { axes, weights, gaps, between, limits } = plan;
  const each = `for (int a = 0; a < ${axes.length}; a++)`;
  const slope = weights
    ? '($_sum(p, 1 << a, base) - rise * $_weight(p, 1 << a)) / weight'
    : '$_sum(p, 1 << a, base)';
  return lines(
    `/* The value at a point within the table, and its slopes unless they are a null pointer. */
static REAL $_inside(struct $_place p[], REAL slopes[]) {`,
    gaps && '  const int whole = $_leave_gap(p);',
    `  int nearest = 0;
  ${each} {
    $_basis($_axes[a].degree, &p[a]);
    nearest |= (p[a].t > p[a].s) << a;
  }
  /* Measured from the nearest corner, nodes and plateaus come out exactly. */
  const REAL base = $_corner(p, nearest);`,
    gaps &&
      `  if (!whole) { /* A node among gaps has a value, but no slopes. */
    ${each} if (p[a].t > 0 && p[a].s > 0) return NAN;
    return base;
  }`,
    weights && '  const REAL weight = $_weight(p, 0);',
    `  const REAL rise = $_sum(p, 0, base)${weights ? ' / weight' : ''};
  REAL value = base + rise;
  for (int a = 0; slopes && a < ${axes.length}; a++)
    slopes[a] = ${slope} / p[a].width;`,
    between && '  value = $_between(p, value);',
    limits.some(Number.isFinite) && '  value = $_settle(p, value, $_limits[0], $_limits[1]);',
    `  return value;
}`,
  );
}

function printTwist({ weights }: Plan): string {
  const body = weights
    ? `  const REAL weight = $_weight(p, 0), rise = $_sum(p, 0, base) / weight;
  const REAL weight_a = $_weight(p, 1 << a), weight_b = $_weight(p, 1 << b);
  const REAL rise_a = ($_sum(p, 1 << a, base) - rise * weight_a) / weight;
  const REAL rise_b = ($_sum(p, 1 << b, base) - rise * weight_b) / weight;
  const REAL rest = rise_a * weight_b + rise_b * weight_a + rise * $_weight(p, both);
  return ($_sum(p, both, base) - rest) / weight;`
    : '  return $_sum(p, both, base);';
  return `/* The mixed derivative in t along two axes, at a point whose value is base. */
static REAL $_twist(const struct $_place p[], int a, int b, REAL base) {
  const int both = 1 << a | 1 << b;
${body}
}`;
}

/** A curve goes on to infinity, where a grid has no value. */
function printBeyond({ axes: { length }, bounds, endSlopes }: Plan): string {
  const each = (axis: string): string => `for (int ${axis} = 0; ${axis} < ${length}; ${axis}++)`;
  return lines(
    `/* Goes on along the tangent at the nearest point of the table, whose value is edge. */
static REAL $_beyond(const struct $_place p[], REAL edge, REAL slopes[]) {
  REAL value = edge;`,
    endSlopes
      ? `  slopes[0] = $_end_slopes[p[0].run > 0];
  if (slopes[0] != 0) value += slopes[0] * p[0].run;`
      : `  ${each('a')} value += slopes[a] * p[a].run;`,
    length > 1 &&
      `  if (isnan(value)) return value;
  /* Along the edge, the tangents turn. */
  ${each('a')}
    ${each('b')}
      if (p[a].run == 0 && p[b].run != 0)
        slopes[a] += $_twist(p, a, b, edge) * (p[b].run / p[b].width) / p[a].width;`,
    bounds.length > 0 &&
      `  for (int k = 0; k < ${bounds.length}; k++) {
    const struct $_bound *bound = &$_bounds[k];
    REAL height = bound->height;
    ${each('a')}
      if (bound->slopes[a] != 0)
        height += bound->slopes[a] * (p[a].at - $_axes[a].knots[0] + p[a].run);
    if (bound->side > 0 ? value < height : value > height) {
      value = height;
      ${each('a')} slopes[a] = bound->slopes[a];
    }
  }`,
    `  return value;
}`,
  );
}

function printEvaluate(plan: Plan): string {
  const { length } = plan.axes;
  const each = `for (int a = 0; a < ${length}; a++)`;
  const isCurve = plan.kind === 'curve';
  return lines(
    `/* The value at a point. Its slopes are filled in if they are wanted. */
static REAL $_evaluate(const REAL point[], REAL slopes[], int wanted) {
  struct $_place p[${length}];
  ${each} slopes[a] = NAN;
  ${each} if (!$_locate(&$_axes[a], point[a], &p[a])) return NAN;`,
    isContinued(plan)
      ? lines(
          `  int beyond = 0;
  ${each} beyond |= p[a].run != 0;`,
          !isCurve && `  ${each} if (beyond && isinf(point[a])) return NAN;`,
          `  REAL value = $_inside(p, wanted || beyond ? slopes : 0);
  if (beyond) value = $_beyond(p, value, slopes);`,
        )
      : '  const REAL value = $_inside(p, wanted ? slopes : 0);',
    `  ${each} if (p[a].clamped${isCurve ? '' : ' && !isnan(slopes[a])'}) slopes[a] = 0;
  return value;
}`,
  );
}

/** The paragraphs that end in `$_evaluate`. */
export function printCode(plan: Plan): (string | false | undefined)[] {
  const continued = isContinued(plan);
  return [
    printPlace(plan),
    printLocate(plan),
    plan.gaps && printLeaveGap(plan),
    BASIS,
    printCorner(plan),
    printSums(plan),
    (plan.between || plan.limits.some(Number.isFinite)) && printSettle(plan),
    plan.between && printBetween(plan),
    printInside(plan),
    continued && plan.axes.length > 1 && printTwist(plan),
    continued && printBeyond(plan),
    printEvaluate(plan),
  ];
}
