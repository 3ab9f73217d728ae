// A study that is not saved stays in its tab, under the address that opened it, through a reload or a visit to another page.
import { useState } from 'preact/hooks';
import type { Study } from './study';

export type ChangeStudy = (change: (study: Study) => Study) => void;

const storageKey = (address: string): string => `doseg-study-1 ${address}`;

export function forgetWorkingCopy(address: string): void {
  sessionStorage.removeItem(storageKey(address));
}

export function keepWorkingCopy(address: string, study: Study): void {
  try {
    sessionStorage.setItem(storageKey(address), JSON.stringify(study));
  } catch {
    // The storage is full. The page still has the study, and a reload must not bring back an older one.
    forgetWorkingCopy(address);
  }
}

/** A copy without changes gives way to `start`, which may be newer, unless both are the same saved version. */
export function useWorkingCopy(address: string, start: Study): [Study, ChangeStudy] {
  const [study, setStudy] = useState(() => {
    const kept = JSON.parse(sessionStorage.getItem(storageKey(address)) ?? 'null') as Study | null;
    return kept && (kept.hasChanges || (kept.saved && kept.saved.etag === start.saved?.etag)) ? kept : start;
  });
  const change: ChangeStudy = (next) =>
    setStudy((before) => {
      const after = next(before);
      keepWorkingCopy(address, after);
      return after;
    });
  return [study, change];
}
