/** The values' own memory. */
export function bytesOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Buffer {
  return Buffer.from(buffer, byteOffset, byteLength);
}

/** Whether every value has the bits of the one before it. */
export function isUniform(values: NodeJS.TypedArray): boolean {
  const bytes = bytesOf(values);
  return bytes.subarray(values.BYTES_PER_ELEMENT).equals(bytes.subarray(0, -values.BYTES_PER_ELEMENT));
}
