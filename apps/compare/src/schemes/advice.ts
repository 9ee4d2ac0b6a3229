// Which scheme to use, and why, in words.
import { type Certificate, type Shape, shapeTraits } from 'shapekeep';
import { describeWitness } from '../controls/format.js';
import { listCards } from '../state/catalogue.js';
import type { Dataset } from '../state/dataset.js';
import type { Finding } from '../worker/judge.js';
import { SHAPE_WORDS } from './shape-words.js';

export interface Advice {
  readonly headline: string;
  readonly reason: string;
  /** The scheme to use, if it is among the chosen. */
  readonly best?: string;
  /** A scheme to add, if none of the chosen will do. */
  readonly suggestion?: string;
  readonly others: readonly { id: string; status: Certificate['status']; text: string }[];
}

const list = new Intl.ListFormat('en-GB');

/** Leaves out what follows from the rest: monotone from a direction, and one axis from both. */
function worthSaying(shapes: readonly Shape[]): Shape[] {
  const directions = shapes
    .map((shape) => shapeTraits[shape])
    .filter(({ order, sign }) => order === 1 && sign !== 0);
  const implied = (shape: Shape): boolean => {
    if (shape === 'monotone') return directions.length > 0;
    const { sign, axis } = shapeTraits[shape];
    return (
      axis !== undefined &&
      directions.some((other) => other.sign === sign && other.axis === undefined)
    );
  };
  return shapes.filter((shape) => !implied(shape));
}

function describeKeeping(shapes: readonly Shape[]): string {
  const straight = shapes.includes('convex') && shapes.includes('concave');
  const level = shapes.includes('increasing') && shapes.includes('decreasing');
  const phrases = worthSaying(shapes).map((shape) => {
    const { order, sign, axis } = shapeTraits[shape];
    if (level && order > 0 && sign !== 0 && axis === undefined) return 'stays level';
    return straight && order === 2 ? 'stays straight' : SHAPE_WORDS[shape].keeps;
  });
  return list.format(new Set(phrases));
}

function shapesWith({ certificates }: Finding, status: Certificate['status']): Shape[] {
  return certificates.filter(([, each]) => each.status === status).map(([shape]) => shape);
}

function provesAll(finding: Finding): boolean {
  return !finding.error && shapesWith(finding, 'proved').length === finding.certificates.length;
}

function promisesAll({ certificates, guaranteed }: Finding): boolean {
  return certificates.every(([shape]) => guaranteed.includes(shape));
}

function remark(finding: Finding, data: Dataset): Advice['others'][number] {
  const { id, error, certificates, continuity } = finding;
  if (error) return { id, status: 'undecided', text: 'could not be built.' };
  const broken = worthSaying(shapesWith(finding, 'violated'));
  if (broken.length > 0) {
    const faults = broken.map((shape) => {
      const witness = certificates.find(([name]) => name === shape)?.[1].witness;
      const where = witness?.order === 0 ? ` (it ${describeWitness(witness, data)})` : '';
      return SHAPE_WORDS[shape].breaks + where;
    });
    const manner = finding.options.published ? 'as published ' : '';
    return { id, status: 'violated', text: `${manner}${list.format(new Set(faults))}.` };
  }
  if (!provesAll(finding)) {
    return { id, status: 'sampled', text: 'showed no fault, but could not be proved.' };
  }
  let text = certificates.length > 0 ? 'keeps these shapes too.' : 'will also do.';
  if (continuity === 'C0') text = text.replace('.', ', but has corners.');
  if (!promisesAll(finding)) text = 'happens to keep these shapes here, but does not promise to.';
  return { id, status: 'proved', text };
}

/**
 * Of the schemes that are proved to keep every shape, the best is one that promises to, then one
 * with no corners, then the earliest in the registry, which starts with the default.
 */
export function advise(findings: readonly Finding[], data: Dataset): Advice {
  const shapes = [
    ...new Set(findings.flatMap((each) => each.certificates.map(([shape]) => shape))),
  ];
  const cards = listCards(data.kind);
  const place = ({ id }: Finding): number => cards.findIndex((card) => card.id === id);
  const [best] = findings
    .filter(provesAll)
    .sort(
      (a, b) =>
        Number(promisesAll(b)) - Number(promisesAll(a)) ||
        Number(a.continuity === 'C0') - Number(b.continuity === 'C0') ||
        place(a) - place(b),
    );
  const others = findings.filter((each) => each !== best).map((each) => remark(each, data));
  const keeps = describeKeeping(shapes);
  if (!best) {
    const suggestion = listCards(data.kind, shapes).find(
      (card) => !findings.some(({ id }) => id === card.id),
    )?.id;
    if (shapes.length === 0) {
      return { headline: 'There is nothing to compare yet.', reason: '', suggestion, others };
    }
    const reason = suggestion ? `${suggestion} can promise a result that ${keeps}.` : '';
    return { headline: 'None of these is proved to keep every shape.', reason, suggestion, others };
  }
  const result = data.z ? 'surface' : 'curve';
  let reason = `Its ${result} ${keeps}. That is proved everywhere, not just at the points.`;
  if (shapes.length === 0) reason = 'There is no shape to keep here, so any of these will do.';
  else if (!promisesAll(best)) reason += ' On other data it may not hold.';
  if (best.continuity === 'C0') reason += ' It has corners.';
  return { headline: `Use ${best.id}.`, reason, best: best.id, others };
}
