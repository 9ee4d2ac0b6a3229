import type { Curve, NdGrid, Shape, Surface } from '@shapekeep/core';
import { refuse } from '@shapekeep/core/authoring';
import { shapesOf, show } from '@shapekeep/core/internal';
import { type InterpolantKind, subjects } from '../kinds/index.js';
import { UnsoundPieces } from './audit.js';
import { readClaims } from './claims.js';
import { boundProver } from './provers.js';
import { sample } from './sample.js';
import type { Patch, Prover, Subject } from './subject.js';
import type { Certificate, CertifyOptions, Claim, Finding, SignClaim, Violation } from './types.js';
import { withNamedAxes, worse } from './worst.js';

const UNSETTLED = 'The search of a piece ended with neither a proof nor a violation.';

function kindOf(f: Curve | Surface | NdGrid): InterpolantKind {
  if (typeof f?.at !== 'function' || !f.report) {
    refuse('invalid-data', `certify got ${show(f)}. Give it what a scheme built.`);
  }
  // A plugin with a `build` of its own may give no `kind`.
  if (Object.hasOwn(subjects, f.kind ?? '')) return f.kind as InterpolantKind;
  return 'gradient' in f ? 'grid' : 'curve';
}

/** Shows every piece to a prover for each claim, in one pass: a surface makes its pieces anew for each. */
function prove(subject: Subject, claims: readonly Claim[], audit: boolean): Finding[] | undefined {
  const patches = subject.patches(audit);
  if (!patches) return undefined;
  const provers = claims.map((claim) =>
    claim.order === 0
      ? boundProver(subject, claim)
      : (subject.signProver?.(claim) as Prover<Patch>),
  );
  for (const patch of patches) for (const prover of provers) prover.see(patch);
  return provers.map((prover) => prover.finding());
}

/** A step between two data is a mean of slopes, so it counts only where no slope was found. */
function withData(subject: Subject, claim: Claim, finding: Finding): Finding {
  if (typeof finding === 'string') return subject.dataViolation(claim) ?? finding;
  return (claim.order === 0 && worse(finding, subject.dataViolation(claim))) || finding;
}

function certificate(shapes: Shape[], findings: readonly Finding[], flaw?: string): Certificate {
  // A direction that was asked for by axis alone comes last.
  const rank = ({ shape }: Violation): number =>
    shapes.includes(shape) ? shapes.indexOf(shape) : shapes.length;
  const witnesses = findings
    .filter((finding) => typeof finding !== 'string')
    .sort((a, b) => rank(a) - rank(b) || b.excess - a.excess);
  if (witnesses.length > 0) {
    const { side, excess, ...witness } = witnesses[0];
    return { status: 'violated', shapes, witness, witnesses, ...(flaw && { reason: flaw }) };
  }
  const reason = flaw ?? (findings.includes('undecided') ? UNSETTLED : undefined);
  if (reason) return { status: 'undecided', shapes, reason };
  return { status: findings.includes('sampled') ? 'sampled' : 'proved', shapes };
}

/** `certify` for several requests about one result. What they share is worked out once. */
export function certifier(f: Curve | Surface | NdGrid): (options: CertifyOptions) => Certificate {
  const kind = kindOf(f);
  const subject = subjects[kind](f as never);
  const numbered = kind === 'ndgrid';
  // Several shapes may stand for one inequality, as 'monotone' and 'increasing' do on a grid.
  const keyOf = (claim: Claim): string => JSON.stringify({ ...claim, shape: undefined });
  const known = new Map<string, Finding>();
  let flaw: string | undefined;
  const examine = (claims: readonly Claim[]): Finding[] => {
    try {
      const findings = flaw ? undefined : prove(subject, claims, known.size === 0);
      if (findings) return findings;
    } catch (error) {
      if (!(error instanceof UnsoundPieces)) throw error;
      flaw = error.message;
    }
    return claims.map((claim) => subject.sample?.(claim) ?? sample(subject, claim));
  };
  return (options) => {
    const { shapes, claims } = readClaims(options, f.report, shapesOf(kind), subject);
    const distinct = new Map(claims.map((claim) => [keyOf(claim), claim]));
    const open = [...distinct.values()].filter((claim) => !known.has(keyOf(claim)));
    (open.length > 0 ? examine(open) : []).forEach((finding, k) => {
      known.set(keyOf(open[k]), withData(subject, open[k], finding));
    });
    const findings = claims.map((claim) => {
      const finding = known.get(keyOf(claim)) as Finding;
      if (typeof finding === 'string') return finding;
      return { ...(numbered ? finding : withNamedAxes(finding)), shape: claim.shape };
    });
    const verdict = certificate(shapes, findings, claims.length > 0 ? flaw : undefined);
    const signs = claims.filter((claim): claim is SignClaim => claim.order === 1);
    if (!numbered || signs.length === 0) return verdict;
    const along = (_: unknown, axis: number): number =>
      signs.find((claim) => claim.axis === axis)?.side ?? 0;
    return { ...verdict, directions: Array.from({ length: subject.axes ?? 0 }, along) };
  };
}

/**
 * Proves that a result has some shapes on all of its domain, or returns the worst places where they
 * fail. It reads the unclamped pieces, holds them against `at`, and takes nothing on trust from the
 * scheme. A result that has no pieces is sampled.
 */
export function certify(f: Curve | Surface | NdGrid, options: CertifyOptions = {}): Certificate {
  return certifier(f)(options);
}
