import { line, plot, ruleY, text } from '@observablehq/plot';
import { basisFunctions, registry, type Scheme } from 'shapekeep';
import { plotCurves, plotSurface } from 'shapekeep/plot';
import { drawnKind, galleryOf, NOTHING, type Sample, type View } from './view.js';

const SAMPLES = 200;
/** A heat map is as tall as it is wide, and must leave the controls in view. */
const WIDEST_MAP = 400;

function drawBasis(basis: Scheme<'basis'>, { degree, parameters }: View, width: number): Element {
  const functions = basisFunctions(basis, { degree, parameters });
  const places = Array.from({ length: SAMPLES + 1 }, (_, k) => k / SAMPLES);
  const rows = places.map((t) => functions.at(t));
  const curves = rows[0].map((_, i) => places.map((t, k) => ({ t, B: rows[k][i], name: `B${i}` })));
  const peaks = curves.map((curve) => curve.reduce((a, b) => (b.B > a.B ? b : a)));
  return plot({
    width,
    height: 320,
    marginTop: 32,
    marginBottom: 40,
    style: { fontSize: '12px' },
    ariaLabel: `The functions of ${basis.id}, of degree ${degree}`,
    x: { inset: 12, labelAnchor: 'center', labelArrow: 'none', labelOffset: 32 },
    y: { domain: [0, 1], grid: true, label: null },
    marks: [
      ruleY([0]),
      line(curves.flat(), { x: 't', y: 'B', stroke: 'name', strokeWidth: 2 }),
      text(peaks, { x: 't', y: 'B', text: 'name', dy: -10 }),
    ],
  });
}

/** A scheme for tables is drawn on a table with one axis. */
function asCurve(scheme: Scheme): Scheme<'curve'> {
  if (scheme.kind !== 'ndgrid') return scheme as Scheme<'curve'>;
  const { build } = scheme as Scheme<'ndgrid'>;
  return {
    ...scheme,
    kind: 'curve',
    build: ({ x, y }, options) => build({ axes: [x], values: y }, options as object).slice([null]),
  };
}

/** The picture of a view, as an `<svg>`. */
export function draw(view: View, width: number): Element {
  const scheme = registry.get(view.id);
  if (scheme.kind === 'basis') return drawBasis(scheme as Scheme<'basis'>, view, width);
  const kind = drawnKind(scheme);
  const estimates = scheme.kind === 'estimator';
  const schemes = [estimates ? { ...registry.list({ kind })[0], id: scheme.id } : scheme];
  if (view.beside !== NOTHING) schemes.push(registry.get(view.beside));
  const { shape, parameters, published } = view;
  const options: object = estimates
    ? { shape, estimator: scheme }
    : { shape, parameters, ...(published && { published }) };
  const { x, y, z } = galleryOf(scheme).samples.find(({ name }) => name === view.sample) as Sample;
  return z
    ? plotSurface(schemes as Scheme<'grid'>[], { x, y, z }, options, {
        width: Math.min(width, WIDEST_MAP * schemes.length),
      })
    : plotCurves(schemes.map(asCurve), [{ data: { x, y } }], options, { width });
}
