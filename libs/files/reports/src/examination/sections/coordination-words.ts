export const COORDINATION_WORDS = {
  title: { en: 'Coordination under GE84', sl: 'Koordinacija po sporazumu GE84' },
  abroad: { en: 'Harm abroad', sl: 'Motnje v tujini' },
  mediumWave: {
    en: 'Harm abroad was not examined. Doseg does not coordinate medium-wave stations under GE75.',
    sl: 'Motnje v tujini niso bile preverjene. Doseg ne izvaja koordinacije srednjevalovnih postaj po sporazumu GE75.',
  },
  unverified: {
    en: 'UNVERIFIED: the method of the usable field strength was not checked against Annex 2 of GE84.',
    sl: 'NEPREVERJENO: izračun uporabne poljske jakosti ni preverjen v besedilu priloge 2 sporazuma GE84.',
  },
  intro: {
    en:
      'A country is consulted if its boundary is nearer than the limit of Annex 4 (§4.2.2). A station normally accepts ' +
      'a proposal if its usable field strength is then at most 54 dB(µV/m), or at most 0.5 dB above its reference ' +
      '(§4.3.7.1). The value after the change counts all the proposals.',
    sl:
      'Koordinacija je potrebna z državo, katere meja je bližje od mejne razdalje iz priloge 4 (§4.2.2). Predlog je za ' +
      'postajo običajno sprejemljiv, če njena uporabna poljska jakost po spremembi ne presega 54 dB(µV/m) ali je največ ' +
      '0,5 dB nad referenčno (§4.3.7.1). V vrednosti po spremembi so upoštevani vsi predlogi.',
  },
  basis: {
    en: (power: string, height: string): string =>
      `The limits are for ${power} and an effective height of ${height} m.`,
    sl: (power: string, height: string): string =>
      `Mejne razdalje veljajo za ${power} in efektivno višino ${height} m.`,
  },
  nobody: { en: 'No other country is within its limit.', sl: 'Nobena druga država ni bližje od mejne razdalje.' },
  aeronautical: {
    en: (list: string): string =>
      `Within 500 km, and so perhaps to be asked about aeronautical radionavigation: ${list}.`,
    sl: (list: string): string =>
      `Države v razdalji do 500 km, s katerimi je morda treba uskladiti zrakoplovno radionavigacijo: ${list}.`,
  },
  country: { en: 'Country to consult', sl: 'Država za koordinacijo' },
  border: { en: 'To its boundary (km)', sl: 'Razdalja do meje (km)' },
  limitKm: { en: 'Limit (km)', sl: 'Mejna razdalja (km)' },
  station: { en: 'Station', sl: 'Postaja' },
  frequency: { en: 'Frequency', sl: 'Frekvenca' },
  distance: { en: 'Distance (km)', sl: 'Razdalja (km)' },
  azimuth: { en: 'Azimuth (°)', sl: 'Azimut (°)' },
  before: { en: 'Before', sl: 'Pred' },
  after: { en: 'After', sl: 'Po' },
  limit: { en: 'Limit', sl: 'Meja' },
  accepted: { en: 'Normally accepted', sl: 'Običajno sprejemljivo' },
  cut: { en: 'Cut (dB)', sl: 'Znižanje (dB)' },
  yes: { en: 'yes', sl: 'da' },
  no: { en: 'NO', sl: 'NE' },
  testPoint: { en: 'test point', sl: 'testna točka' },
  count: {
    en: (all: number, refusing: number): string =>
      `Stations of the register within 400 kHz and 1,000 km: ${all}. Those that would not normally accept it: ${refusing}.`,
    sl: (all: number, refusing: number): string =>
      `Število postaj v registru do 400 kHz in 1.000 km: ${all}. Število tistih, za katere predlog običajno ni sprejemljiv: ${refusing}.`,
  },
  key: {
    en: 'Usable field strengths in dB(µV/m). The cut is the least lowering of this proposal in that direction which keeps to the limit; a dash means that none does.',
    sl: 'Uporabne poljske jakosti so v dB(µV/m). Znižanje je najmanjše zmanjšanje moči tega predloga v tej smeri, s katerim meja ni presežena; pomišljaj pomeni, da nobeno ne zadošča.',
  },
  rest: {
    en: (count: number, file: string): string =>
      `Those whose value rises by less than 0.1 dB (${count}) are only in the attached ${file}.`,
    sl: (count: number, file: string): string =>
      `Postaje, pri katerih vrednost naraste za manj kot 0,1 dB (${count}), so navedene le v priloženi datoteki ${file}.`,
  },
  heights: { en: 'Effective heights from the terrain (m)', sl: 'Efektivne višine antene iz modela višin (m)' },
  missing: {
    en: (azimuths: string): string =>
      `Terrain is missing at ${azimuths}. There the height is the notified one, or comes from the terrain that exists, or is the antenna’s own.`,
    sl: (azimuths: string): string =>
      `V smereh ${azimuths} model višin ni popoln. Tam je navedena priglašena višina, višina iz razpoložljivega terena ali višina antene.`,
  },
};
