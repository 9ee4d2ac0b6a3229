import {
  damaged,
  type Fields,
  storedChoice,
  storedList,
  storedNumber,
  storedNumbers,
  storedObject,
} from './stored-fields.js';

/** The fields that a form stored. Each method checks one, and names it in its refusal. */
export class StoredForm {
  /** Where the fields are in the stored result, such as `form.runs[0].form`; empty for its own. */
  readonly path: string;
  /** The fields themselves, not yet checked. */
  readonly fields: Fields;

  constructor(path: string, value: unknown) {
    this.path = path;
    this.fields = storedObject(path, value);
  }

  #pathOf(name: string): string {
    return this.path ? `${this.path}.${name}` : name;
  }

  /** A number that is `valid`, or by default finite. */
  number(name: string, valid?: (number: number) => boolean): number {
    return storedNumber(this.#pathOf(name), this.fields[name], valid);
  }

  /** An array of such numbers, of the given length if there is one. */
  numbers(name: string, length?: number, valid?: (number: number) => boolean): Float64Array {
    return storedNumbers(this.#pathOf(name), this.fields[name], length, valid);
  }

  /** One of a few values. */
  choice<const T>(name: string, choices: readonly T[]): T {
    return storedChoice(this.#pathOf(name), this.fields[name], choices);
  }

  /** An object, with fields of its own. */
  object(name: string): StoredForm {
    return new StoredForm(this.#pathOf(name), this.fields[name]);
  }

  /** An array of objects, of the given length if there is one. */
  objects(name: string, length?: number): StoredForm[] {
    const path = this.#pathOf(name);
    return storedList(path, this.fields[name], length).map(
      (item, i) => new StoredForm(`${path}[${i}]`, item),
    );
  }

  /** Refuses a field or a part of one, such as `slopes[3]`. `why` is a clause: 'which is negative'. */
  damaged(name: string, value: unknown, why?: string): never {
    return damaged(this.#pathOf(name), value, why);
  }
}
