// The part of the WebAssembly interface that the kernel uses. TypeScript declares it only for browsers.

export const PAGE_BYTES = 65_536;

export interface Memory {
  readonly buffer: SharedArrayBuffer;
  /** Returns the number of pages before. */
  grow(pages: number): number;
}

/** Compiled once, it serves every thread. */
export type Module = object;

interface WebAssemblyApi {
  readonly Memory: new (limits: { initial: number; maximum: number; shared: true }) => Memory;
  readonly Module: new (bytes: Uint8Array) => Module;
  readonly Instance: new (module: Module, imports: Record<string, object>) => { exports: unknown };
}

export const { WebAssembly } = globalThis as unknown as { WebAssembly: WebAssemblyApi };
