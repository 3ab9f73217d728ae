declare module 'lerc' {
  interface Decoded {
    readonly width: number;
    readonly pixels: ArrayBufferView[];
    /** Zero where a pixel is void. */
    readonly mask?: Uint8Array | null;
  }
  const Lerc: { decode(blob: ArrayBuffer, options: { returnPixelInterleavedDims: boolean }): Decoded };
  export default Lerc;
}
