// These two are in every runtime that has WebAssembly, but in none of the language's own libraries.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: object };
};
declare function atob(text: string): string;

/** A constant that a kernel exports, such as the address of an array. */
export interface Constant {
  readonly value: number;
}

/** What every kernel exports. */
export interface KernelExports {
  readonly memory: { readonly buffer: ArrayBuffer; grow(pages: number): number };
}

/**
 * Starts a kernel that `scripts/assemble.js` has compiled. There is none where WebAssembly or its
 * vector instructions are missing or forbidden, and the caller's TypeScript loop then does the work.
 */
export function startKernel<Exports extends KernelExports>(binary: string): Exports | undefined {
  try {
    const bytes = Uint8Array.from(atob(binary), (character) => character.charCodeAt(0));
    return new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports as Exports;
  } catch {
    return undefined;
  }
}

/** `startKernel` at the first call, and its result at every later one. */
export function kernelOnDemand<Exports extends KernelExports>(
  binary: string,
): () => Exports | undefined {
  let started: { kernel: Exports | undefined } | undefined;
  return () => {
    started ??= { kernel: startKernel<Exports>(binary) };
    return started.kernel;
  };
}
