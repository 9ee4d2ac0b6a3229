export * from './certify/index.js';
export { type CompareOptions, type Comparison, compare } from './compare/compare.js';
export type { DataFault } from './compare/study.js';
export { type Attempt, type Attempts, trySchemes } from './compare/try-schemes.js';
export type { Variant } from './compare/variants.js';
export {
  type CheckSchemeOptions,
  type Conformance,
  checkScheme,
} from './conformance/check-scheme.js';
export { type ErrorBoundOptions, errorBound, type IntervalError } from './error-bound.js';
