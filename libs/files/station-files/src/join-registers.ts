import { invalidInput } from '@doseg/fault';
import { quoted } from '@doseg/text';
import type { Register, RegisterEntry, Suppression } from './register';

/** Several files as one, in order: a later notice modifies or suppresses an earlier station, and no other id repeats. */
export function joinRegisters(registers: readonly Register[]): Register {
  const entries = new Map<string, RegisterEntry>();
  const suppressions = new Map<string, Suppression>();
  const faults: string[] = [];
  for (const register of registers) {
    for (const suppression of register.suppressions) {
      entries.delete(suppression.id);
      suppressions.set(suppression.id, suppression);
    }
    for (const entry of register.entries) {
      const { modifies, ...added } = entry;
      const { station, place } = entry;
      const earlier = entries.get(station.id);
      if (earlier && !modifies) {
        faults.push(`${place}: ${quoted(station.id)} is a duplicate of the id in ${earlier.place}.`);
      }
      const fields = entry.fields && { fields: [...new Set([...(earlier?.fields ?? []), ...entry.fields])] };
      entries.set(station.id, { ...(earlier && !earlier.modifies ? added : entry), ...fields });
      suppressions.delete(station.id);
    }
  }
  if (faults.length > 0) throw invalidInput(faults);
  return {
    entries: [...entries.values()],
    suppressions: [...suppressions.values()],
    notes: registers.flatMap(({ notes }) => notes),
  };
}
