import { messageOf } from '@doseg/fault';

/** WASI's numbers, which Emscripten uses in place of the host's. */
const REASONS: Partial<Record<number, string>> = {
  2: 'Permission denied',
  19: 'Disk quota exceeded',
  29: 'Input/output error',
  51: 'No space left on device',
  63: 'Operation not permitted',
  69: 'Read-only file system',
};

/** What Emscripten throws is not an Error, and for a failed call of the file system it holds only a number. */
export function emscriptenMessage(thrown: unknown): string {
  const { errno, message } = Object(thrown) as { errno?: number; message?: string };
  if (message) return message;
  return errno === undefined ? messageOf(thrown) : (REASONS[errno] ?? `File system error ${errno}`);
}
