// Types by which an editor completes and checks a scheme's options. Only what is written out in a
// call is checked: a value of a wider type, such as Shape or Record<string, number>, may be right.
import type { GridResult, ScatteredResult } from '../surface/types.js';
import type { ParameterValue } from './common-types.js';
import type { ParameterSpecs, ParameterValues } from './parameters.js';
import type { DataOf, Kind, OptionsOf, ResultOf, Scheme } from './scheme.js';
import type { Shape, ShapeOf } from './shapes.js';

/** One number, or one for each interval, knot or edge. */
export type Numbers = number | ArrayLike<number>;

/** These strings, accepted but not offered as completions. */
export type Unlisted<T extends string> = T & { readonly unlisted?: never };

/** Any parameters by name. */
export type AnyParameters = Readonly<Record<string, ParameterValue | undefined>>;

/** Takes any variable of parameters. It knows no name, so a literal is left to the rest of a union. */
type Unchecked = { readonly [name: ` ${string}`]: ParameterValue | undefined };

/** `Given`, if a value of that type could be a `Wanted`. */
type Plausible<Given, Wanted> = [Extract<Given, Wanted> | Extract<Wanted, Given>] extends [never]
  ? never
  : Given;

/** What a call may give as `parameters` to a scheme that takes `P`, when it gives `Given`. */
type Checked<P, Given> = P extends unknown
  ? string extends keyof P
    ? AnyParameters
    : { readonly [N in keyof P]?: P[N] | Plausible<Given[N & keyof Given], P[N]> } & {
        readonly [N in Exclude<keyof Given, keyof P>]?: undefined;
      }
  : never;

type ShapeOption<K extends Kind> =
  ShapeOf<K> | 'auto' | 'none' | Unlisted<Exclude<Shape, ShapeOf<K>>>;

/** The options of kind `K`, in a call that gives the parameters `Given` to a scheme that takes `P`. */
export type TypedOptions<K extends Kind, P, Given> = {
  [N in keyof OptionsOf<K> as Exclude<N, 'parameters'>]: N extends 'shape'
    ? ShapeOption<K> | readonly ShapeOption<K>[]
    : OptionsOf<K>[N];
} & {
  /** The scheme's own parameters. */
  parameters?: (Given & Checked<P, Given>) | Unchecked;
};

/** The methods that a result has, unless a scheme's own `build` made it. */
type Methods<K extends Kind> = K extends 'grid'
  ? GridResult
  : K extends 'scattered'
    ? ScatteredResult
    : unknown;

/** A Scheme whose results have every method. */
export interface FullScheme<K extends Kind> extends Scheme<K> {
  build(data: DataOf<K>, options?: OptionsOf<K>): Methods<K> & ResultOf<K>;
}

/** A Scheme that takes the parameters `P`, by default none. It can stand for any Scheme of its kind. */
export interface TypedScheme<K extends Kind, P = Record<never, never>> extends Scheme<K> {
  build<const Given extends object = object>(
    data: DataOf<K>,
    options?: TypedOptions<K, P, Given>,
  ): Methods<K> & ResultOf<K>;
}

/** The parameters that a scheme takes; any, if its type does not say. */
export type ParametersOf<S> =
  S extends TypedScheme<infer _, infer P> ? (unknown extends P ? AnyParameters : P) : AnyParameters;

/** The values of parameters with these specs, where `List` is the type of one that has a `per`. */
export type ValuesOf<Specs, List = ArrayLike<number>> = string extends keyof Specs
  ? ParameterValues
  : {
      [N in keyof Specs]: Specs[N] extends { choices: readonly (infer Choice)[] }
        ? Choice
        : Specs[N] extends { description: string; per?: undefined; choices?: undefined }
          ? number
          : Specs[N] extends { description: string; choices?: undefined }
            ? number | List
            : number | List | string;
    };

type TypedRule<Rule, Specs> = Rule extends (problem: infer Problem) => infer Result
  ? {
      // A method, so that a rule may name a narrower problem, as in the definition that this stands for.
      rule(problem: { parameters: ValuesOf<Specs, readonly number[]> } & Problem): Result;
    }['rule']
  : Rule;

/** A definition whose rule is shown its parameters with the types that `Specs` give them. */
export type WithSpecs<Definition, Specs extends ParameterSpecs> = {
  [N in keyof Definition as Exclude<N, 'parameters'>]: TypedRule<Definition[N], Specs>;
} & { readonly parameters?: Specs };
