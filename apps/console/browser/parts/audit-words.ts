// The audit trail's own names, in either language.
import type { Choices } from '@doseg/act';
import { FIGURE_NAMES, type Language, type Translated, inLanguage } from '@doseg/language';
import { STATION_WORDS } from './station-words';

export const ACTIONS = {
  created: { en: 'Station added', sl: 'Postaja dodana' },
  updated: { en: 'Station revised', sl: 'Postaja spremenjena' },
  revoked: { en: 'Station revoked', sl: 'Postaja preklicana' },
  reinstated: { en: 'Station reinstated', sl: 'Postaja obnovljena' },
  started: { en: 'Decision came into force', sl: 'Odločba je začela veljati' },
  expired: { en: 'Decision expired', sl: 'Odločba je prenehala veljati' },
  determined: { en: 'Area determined', sl: 'Območje določeno' },
  adopted: { en: 'Area adopted', sl: 'Območje prevzeto' },
  annulled: { en: 'Determination annulled', sl: 'Določitev razveljavljena' },
  'basis-changed': { en: 'Terrain or method changed', sl: 'Spremenjeni prostorski podatki ali metoda' },
  retried: { en: 'Calculation tried again', sl: 'Izračun ponovljen' },
};

const CHOICES: Record<keyof Choices, Translated> = {
  reception: { en: 'Reception, unless stated', sl: 'Privzeti sprejem' },
  interferenceRule: { en: 'Rule of interference', sl: 'Merilo motenj' },
  receiverHeightM: { en: 'Height of the receiver', sl: 'Višina sprejemne antene' },
  seaType: { en: 'Sea', sl: 'Morje' },
  smallestPatchKm2: { en: 'Smallest patch of the contour', sl: 'Najmanjša ploskev konture' },
  noiseZone: { en: 'Noise zone', sl: 'Šumna cona' },
  modulationCase: { en: 'Modulation case, unless stated', sl: 'Privzeti primer modulacije' },
  landConductivityMsPerM: { en: 'Conductivity of the land', sl: 'Prevodnost kopnega' },
  landPermittivity: { en: 'Permittivity of the land', sl: 'Dielektričnost kopnega' },
  seaConductivityMsPerM: { en: 'Conductivity of the sea', sl: 'Prevodnost morja' },
  seaPermittivity: { en: 'Permittivity of the sea', sl: 'Dielektričnost morja' },
  refractivityN: { en: 'Refractivity', sl: 'Lomnost' },
};

const FIELDS: Readonly<Record<string, Translated>> = {
  ...STATION_WORDS,
  datasetId: { en: 'Dataset', sl: 'Prostorski podatki' },
  calculationRevision: { en: 'Revision of the calculation', sl: 'Različica izračuna' },
  ...Object.fromEntries(Object.entries(CHOICES).map(([name, words]) => [`method.choices.${name}`, words])),
};

/** The values of the fields that take one of a few words. */
const VALUES = {
  fm: { en: 'FM', sl: 'FM' },
  mf: { en: 'medium wave', sl: 'srednji val' },
  day: { en: 'day', sl: 'dnevni' },
  night: { en: 'night', sl: 'nočni' },
  tropospheric: { en: 'tropospheric', sl: 'troposferske motnje' },
  nuisance: { en: 'nuisance field', sl: 'motilno polje' },
  warm: { en: 'warm', sl: 'toplo' },
  cold: { en: 'cold', sl: 'hladno' },
  true: { en: 'yes', sl: 'da' },
  false: { en: 'no', sl: 'ne' },
};
const TAKES_A_WORD = /(^|\.)(band|period|interferenceRule|seaType|verified|adopted)$/;

/** The names that Doseg gives itself, or a caller who gives none. */
const ACTORS = {
  console: { en: 'console', sl: 'konzola' },
  anonymous: { en: 'anonymous', sl: 'neimenovan uporabnik' },
  demonstration: { en: 'demonstration', sl: 'predstavitev' },
};

/** The reasons that the demonstration gives for its own writes. */
const DEMONSTRATION_REASONS = [
  { en: 'Made-up register', sl: 'Izmišljen register' },
  { en: 'Made-up programmes', sl: 'Izmišljeni programi' },
  { en: 'Made-up rise in power', sl: 'Izmišljeno povečanje moči' },
  { en: 'Made up for the demonstration', sl: 'Izmišljeno za predstavitev' },
];

/** A planning figure's part keeps the key that it has in a figures file. A field of a later release keeps its name. */
export function fieldName(field: string, language: Language): string {
  const [, figure = '', key] = /^method\.figures\.(\w+)\.(.+)$/.exec(field) ?? [];
  if (Object.hasOwn(FIGURE_NAMES, figure)) return `${wordFor(FIGURE_NAMES, figure, language)}, ${key}`;
  return wordFor(FIELDS, field, language);
}

export function valueName(field: string, value: string, language: Language): string {
  return TAKES_A_WORD.test(field) ? wordFor(VALUES, value, language) : value;
}

export function actorName(actor: string, language: Language): string {
  const claimed = /^(.*) \(unverified\)$/s.exec(actor)?.[1];
  if (claimed === undefined) return actor;
  const { unverified } = inLanguage({ unverified: { en: 'unverified', sl: 'nepreverjeno' } }, language);
  return `${wordFor(ACTORS, claimed, language)} (${unverified})`;
}

/** A user's reason stays as it was written. */
export function reasonText({ actor, reason }: { actor: string; reason: string }, language: Language): string {
  if (actor !== 'demonstration (unverified)') return reason;
  return DEMONSTRATION_REASONS.find(({ en }) => en === reason)?.[language] ?? reason;
}

function wordFor(table: Readonly<Record<string, Translated>>, name: string, language: Language): string {
  return Object.hasOwn(table, name) ? table[name][language] : name;
}
