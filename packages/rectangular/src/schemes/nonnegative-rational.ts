import { type NumberSpec, type Numbers, parameterAt, type TypedScheme } from '@shapekeep/core';
import {
  type GridFit,
  type GridProblem,
  gridScheme,
  isWholeCell,
  SLOPE_X,
  SLOPE_Y,
  tensorForm,
} from '@shapekeep/core/authoring';
import { ordinateAllowance } from '../corner-bound.js';
import { fourthOrderLines } from '../line-slopes.js';

type Weight = GridProblem['parameters'][string];

/** The weights 1, first, last, 1 of each interval of an axis. */
function axisWeights(knots: Float64Array, first: Weight, last: Weight): Float64Array {
  const weights = new Float64Array(4 * (knots.length - 1)).fill(1);
  for (let i = 0; i < knots.length - 1; i++) {
    weights[4 * i + 1] = parameterAt(first, i);
    weights[4 * i + 2] = parameterAt(last, i);
  }
  return weights;
}

/** Each cell's allowance, row by row. A cell with a missing corner asks for nothing. */
function allowances(problem: GridProblem): Float64Array {
  const { x, y, nodes } = problem;
  const cells = new Float64Array((x.length - 1) * (y.length - 1));
  for (let j = 0, cell = 0; j < y.length - 1; j++) {
    for (let i = 0; i < x.length - 1; i++, cell++) {
      const below = 4 * (j * x.length + i);
      const above = below + 4 * x.length;
      cells[cell] = isWholeCell(problem, i, j)
        ? ordinateAllowance(nodes[below], nodes[below + 4], nodes[above], nodes[above + 4])
        : Infinity;
    }
  }
  return cells;
}

/** The largest factor up to 1 by which `change` may be scaled and not use more than `room`. */
function factorWithin(room: number, change: number): number {
  return -change > room ? room / -change : 1;
}

/**
 * Section 4: scales the gradient of each node until the three ordinates beside it, in each of its
 * cells, are within that cell's allowance. Returns how many nodes changed.
 */
function scaleGradients(problem: GridProblem, inX: Float64Array, inY: Float64Array): number {
  const { x, y, nodes, published } = problem;
  const allowed = allowances(problem);
  // (4.4) lists 3 times the ordinates on the edges and 9 times those inside, and bounds them as they are.
  const [onEdge, inside] = published ? [1, 1] : [3, 9];
  let changed = 0;
  for (let j = 0, k = 0; j < y.length; j++) {
    for (let i = 0; i < x.length; i++, k += 4) {
      const f = nodes[k];
      // Unequal factors can undo an inner ordinate. A second pass mends it with one factor for both.
      for (let pass = 0; pass < 2; pass++) {
        let scaleX = 1;
        let scaleY = 1;
        for (let corner = 0; corner < 4; corner++) {
          const right = corner & 1;
          const top = corner >> 1;
          const column = i - right;
          const row = j - top;
          if (column < 0 || row < 0 || column === x.length - 1 || row === y.length - 1) continue;
          const allowance = allowed[row * (x.length - 1) + column];
          const alpha = inX[4 * column + 1 + right];
          const mu = inY[4 * row + 1 + top];
          const p = (x[i + 1 - 2 * right] - x[i]) * nodes[k + SLOPE_X];
          const q = (y[j + 1 - 2 * top] - y[j]) * nodes[k + SLOPE_Y];
          const both = factorWithin(mu * alpha * f + inside * allowance, mu * p + q);
          scaleX = Math.min(
            scaleX,
            both,
            pass ? 1 : factorWithin(alpha * f + onEdge * allowance, p),
          );
          scaleY = Math.min(scaleY, both, pass ? 1 : factorWithin(mu * f + onEdge * allowance, q));
        }
        if (scaleX === 1 && scaleY === 1) break;
        changed += 1 - pass;
        nodes[k + SLOPE_X] = scaleX * nodes[k + SLOPE_X] + 0;
        nodes[k + SLOPE_Y] = scaleY * nodes[k + SLOPE_Y] + 0;
      }
    }
  }
  return changed;
}

/** By (3.5) and (3.7), columns join C¹ for all data just if (1 − αᵢ)/hᵢ = (βᵢ₋₁ − 1)/hᵢ₋₁. */
function joinsSmoothly(x: Float64Array, inX: Float64Array): boolean {
  for (let i = 1; i < x.length - 1; i++) {
    const [alpha, beta] = [inX[4 * i + 1], inX[4 * i - 2]];
    const gap = (1 - alpha) * (x[i] - x[i - 1]) - (beta - 1) * (x[i + 1] - x[i]);
    const reach = Math.max(Math.abs(x[i - 1]), Math.abs(x[i + 1]));
    const rounding = x[i + 1] - x[i - 1] + (Math.abs(1 - alpha) + Math.abs(beta - 1)) * reach;
    // Where the knots are too coarse to tell, the weaker claim is the true one.
    if (Math.abs(gap) > Math.min(2 * Number.EPSILON * rounding, 1e-12 * (x[i + 1] - x[i - 1])))
      return false;
  }
  return true;
}

function fit(problem: GridProblem): GridFit {
  const { alpha, beta, mu, omega } = problem.parameters;
  const inX = axisWeights(problem.x, alpha, beta);
  const inY = axisWeights(problem.y, mu, omega);
  const slopes = problem.shapes.includes('positive') ? scaleGradients(problem, inX, inY) : 0;
  return {
    form: tensorForm(
      problem,
      { type: 'ball', weights: inX },
      { type: 'ball', weights: inY },
      { type: 'blend', weights: inX },
    ),
    continuity: joinsSmoothly(problem.x, inX) ? 'C1' : 'C0',
    adjusted: { slopes, pieces: 0 },
  };
}

function weight(description: string, per: 'column' | 'row', value: number): NumberSpec {
  return { description, per, default: value, min: 1e-6, max: 1e6 };
}

type Takes = Record<'alpha' | 'beta' | 'mu' | 'omega', Numbers>;

/**
 * Rational cubics with the weights 1, α, β, 1 along x and then 1, μ, ω, 1 along y. The weights are
 * free; gradients are scaled down where the surface could otherwise go below 0.
 */
export const nonnegativeRational: TypedScheme<'grid', Takes> = /* @__PURE__ */ gridScheme({
  id: 'nonnegative-rational',
  kind: 'grid',
  title: 'Non-negative rational spline with scaled gradients',
  shapes: ['positive'],
  published: true,
  parameters: {
    alpha: /* @__PURE__ */ weight(
      'The weight at the left of a column; 1 is always C¹',
      'column',
      1,
    ),
    beta: /* @__PURE__ */ weight(
      'The weight at the right of a column; 1 is always C¹',
      'column',
      1,
    ),
    mu: /* @__PURE__ */ weight('The weight at the bottom of a row', 'row', 3),
    omega: /* @__PURE__ */ weight('The weight at the top of a row', 'row', 3),
  },
  source: {
    authors: 'X. Peng, Z. Li and Q. Sun',
    year: 2012,
    title: 'Nonnegativity preserving interpolation by C¹ bivariate rational spline surface',
  },
  slopeRule: () => fourthOrderLines,
  fit,
});
