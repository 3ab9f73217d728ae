import { sha256 } from '@doseg/file-io';

/** What some file system would refuse or read as a path, and the escape character itself. */
const UNSAFE = /[/\\:*?"<>|%\p{C}]|^[. ]|[. ]$/gu;
/** Windows takes these as devices, whatever follows a dot. */
const DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;
const MAX_NAME_BYTES = 200;

/** The folder of a station's results: its id, with unsafe characters percent-encoded. No two ids give the same name. */
export function folderNameOf(stationId: string): string {
  let name = stationId.replace(UNSAFE, escaped);
  if (DEVICE.test(name)) name = escaped(name[0]) + name.slice(1);
  if (Buffer.byteLength(name) <= MAX_NAME_BYTES) return name;
  // No escaped id holds "%~", so a shortened name cannot be that of another station.
  return `${Array.from(name).slice(0, 32).join('')}%~${sha256(name)}`;
}

function escaped(character: string): string {
  const hex = (unit: number): string => unit.toString(16).toUpperCase().padStart(2, '0');
  const code = character.codePointAt(0) ?? 0;
  return code < 0x80 ? `%${hex(code)}` : `%u${hex(code).padStart(6, '0')}`;
}
