import type { PlanningFigures, Warning, WarningCode } from '@doseg/act';
import type { Language, Translated } from './language';

/** The planning figures, by their keys in a figures file. */
export const FIGURE_NAMES: Record<keyof PlanningFigures, Translated> = {
  fmProtection: { en: 'Protection ratios (GE84)', sl: 'Potrebna zaščitna razmerja (GE84)' },
  mfMinimumField: { en: 'Minimum field at 1 MHz', sl: 'Minimalna jakost koristnega signala pri 1 MHz' },
  mfMinimumCorrection: {
    en: 'Correction of the minimum with frequency',
    sl: 'Popravek minimalne jakosti glede na frekvenco',
  },
  mfCoChannel: { en: 'Co-channel protection ratio', sl: 'Potrebno zaščitno razmerje na istem kanalu' },
  mfSynchronised: {
    en: 'Protection ratio in a synchronised network',
    sl: 'Potrebno zaščitno razmerje v sinhroniziranem omrežju',
  },
  mfAdjacentChannel: { en: 'Adjacent-channel protection ratio', sl: 'Potrebno zaščitno razmerje na sosednjem kanalu' },
  mfSkyWave: { en: 'Sky-wave formula', sl: 'Enačba za prostorski val' },
};

/** For the warnings that can concern a whole register. */
const MOST_LISTED = 6;

// The subjects follow a colon, so that no sentence has to agree with their number.
const SLOVENIAN: Record<WarningCode, (subjects: readonly string[]) => string> = {
  'missing-terrain': (ids) =>
    'Model višin ne zajema vsega terena v okolici oddajnika, zato je efektivna višina antene določena iz priglašenih ' +
    `vrednosti, razpoložljivega dela terena ali višine antene.${stations(ids)}`,
  'cells-without-terrain': () =>
    'Del ozemlja v dosegu postaje nima podatkov o višinah, zato zanj pokrivanje ni bilo izračunano.',
  'site-altitude': (ids) =>
    `Navedena nadmorska višina lokacije se od modela višin razlikuje za več kot 100 m; uporabljena je navedena višina.${stations(ids)}`,
  'terrain-edge': () =>
    'Koristni signal dosega minimalno jakost na robu modela višin, zato se območje pokrivanja morda nadaljuje tudi zunaj njega.',
  'loss-in-line-of-sight': () =>
    'Kljub optični vidljivosti oddajnika popravek za kot do čistine signal zmanjša za več kot 3 dB. ITU-R P.1546 meri ta kot ' +
    'od vodoravnice, zato šteje tudi pobočje pod oddajnikom. Tako predpisuje splošni akt in rezultat velja, izmerjeno polje pa je lahko močnejše.',
  'nothing-covered': (ids) =>
    ids.length === 0
      ? 'Območja pokrivanja ni, ker koristni signal nikjer ne dosega minimalne jakosti.'
      : `Območja pokrivanja ni, ker je sprejem moten povsod, kjer koristni signal dosega minimalno jakost. Izvor motenj: ${listed(ids, MOST_LISTED)}.`,
  'assumed-ground': () =>
    'Kjer prevodnost tal ni podana s karto, so uporabljene predpostavljene lastnosti tal, ki močno vplivajo na velikost območja.',
  'unverified-figure': (keys) =>
    `Rezultat temelji na vrednostih, ki niso preverjene v besedilu sporazuma: ${keys.map(figureName).join('; ')}.`,
  'assumed-values': (ids) =>
    `Nekateri podatki v registru so izmišljeni, zato rezultat ne velja za nobeno dejansko odločbo.${stations(ids, MOST_LISTED)}`,
  'ignored-value': (ids) =>
    `Register navaja vrednost, ki se po splošnem aktu za to postajo ne uporablja, zato ni upoštevana.${stations(ids)}`,
  'synthetic-terrain': () => 'Relief je umetno ustvarjen, zato rezultat ni dejansko območje pokrivanja.',
  adopted: () => 'Območje je prevzeto, kot je bilo določeno drugje. Doseg ga ni izračunal.',
  'not-compared': (ids) =>
    `Postaje, za katere pokrivanja ni mogoče izračunati, v primerjavi niso zajete.${stations(ids)}`,
  'upcoming-stations': (ids) =>
    `Postaje, katerih odločba začne veljati pozneje, niso upoštevane kot izvor motenj.${stations(ids)}`,
  'abroad-not-examined': (ids) =>
    `Motnje v tujini niso bile preverjene: Doseg ne izvaja koordinacije srednjevalovnih postaj po sporazumu GE75.${stations(ids)}`,
  'reference-not-given': (ids) =>
    `Kjer referenčna vrednost iz načrta GE84 ni podana, jo nadomešča uporabna poljska jakost pred spremembo.${stations(ids, MOST_LISTED)}`,
  'unused-test-points': (ids) =>
    `Testne točke postaj, ki niso med preverjenimi, niso bile uporabljene.${stations(ids, MOST_LISTED)}`,
  'countries-without-stations': (countries) =>
    `Za nekatere države, s katerimi se je treba uskladiti, v registru ni nobene postaje FM, zato njihove postaje niso bile preverjene: ${countries.join(', ')}.`,
  'programmes-not-examined': (names) =>
    `Ozemlje je preveliko za štetje, zato neto izguba po programih ni bila preverjena: ${listed(names, MOST_LISTED)}.`,
  'nothing-useful': (ids) =>
    `Po prilagoditvi ne ostane nič uporabnega: manj kot 1 W ali manj kot 1 km² pokrivanja. Poskusite z drugo frekvenco ali lokacijo.${stations(ids)}`,
  'abroad-ignored': () => 'Pri prilagoditvi diagrama motnje tujim postajam niso bile preverjene.',
  'unsatisfied-abroad': (ids) =>
    `Tuje postaje, za katere predlog ni sprejemljiv pri nobenem znižanju moči, pri prilagoditvi niso upoštevane.${stations(ids)}`,
  'only-legal-areas': () =>
    'Zaščitena so le določena območja. Zunaj njih lahko postaje izgubijo celice, ki jih pokrivajo.',
  'without-legal-area': (ids) => `Postaje brez določenega območja sploh niso zaščitene.${stations(ids)}`,
  'only-inhabited': () => 'Zaščitene so le naseljene celice. Nenaseljene lahko postaje izgubijo.',
  'requested-null': (ids) =>
    `Zaprošeni diagram ima globlji minimum od dovoljenega, zato je največja moč znižana. Če ga antena zmore, dovolite globljega.${stations(ids)}`,
  'finer-pattern': (ids) =>
    `Zaprošeni diagram ima točke med koraki po 10°. Prilagojeni ga tam ponekod presega in je tako tudi preverjen.${stations(ids)}`,
  'not-current': (ids) =>
    `Podatki nekaterih postaj niso ažurni, kar je označeno v njihovih vrsticah.${stations(ids, MOST_LISTED)}`,
  'untyped-text': (ids) =>
    `CSV ne pozna vrst podatkov, zato lahko preglednica nekatera besedila prebere kot število, datum ali formulo. XLSX jih ohrani.${stations(ids, MOST_LISTED)}`,
  'no-shares': () => 'Ozemlje je preveliko za štetje, zato deleži niso navedeni.',
  'no-population': () => 'Nabor podatkov nima podatkov o prebivalstvu, zato prebivalci niso prešteti.',
};

/** A warning of a later release, whose code is not known here, stays in English. */
export function warningText({ code, message, subjects }: Warning, language: Language): string {
  return language === 'sl' && code in SLOVENIAN ? SLOVENIAN[code](subjects) : message;
}

function stations(ids: readonly string[], most = Infinity): string {
  if (ids.length === 0) return '';
  return ` ${['Postaja', 'Postaji'].at(ids.length - 1) ?? 'Postaje'}: ${listed(ids, most)}.`;
}

function listed(ids: readonly string[], most: number): string {
  return ids.slice(0, most).join(', ') + (ids.length > most ? ` in druge (skupaj ${ids.length})` : '');
}

function figureName(key: string): string {
  if (key === 'interferenceRule') return 'merilo motilnega polja po sporazumu GE84';
  if (key === 'usableField') return 'izračun uporabne poljske jakosti po sporazumu GE84';
  if (!Object.hasOwn(FIGURE_NAMES, key)) return key;
  const name = FIGURE_NAMES[key as keyof PlanningFigures].sl;
  return name[0].toLowerCase() + name.slice(1);
}
