/** The act's rules as the calculation applies them. The Slovenian follows the act's own terms. */
export const METHOD_WORDS = {
  title: { en: 'Method', sl: 'Način določitve območja pokrivanja' },
  fm: {
    en: [
      'Article 4(1): a place is covered where the wanted signal is at least the minimum wanted field, and its ratio to ' +
        'each single interfering signal is greater than the required protection ratio. Places where interference ' +
        'with reception is likely are left out.',
      'Article 4(2) and (3): signals are calculated by Recommendation ITU-R P.1546-6 from the radiated power, the ' +
        'antenna pattern and an elevation model with a 100 × 100 m raster, with the terrain clearance angle ' +
        'correction. The wanted signal is taken at 50 % of locations and 50 % of time, and interfering signals at ' +
        '50 % of locations and 1 % of time.',
      'Article 4(4): polarisation is not taken into account.',
      'Article 2(1), points 3 and 12: the minimum wanted field is the value in the decision, or else 66 dB(µV/m). The ' +
        'required protection ratios are those of the Geneva Agreement of 1984 (GE84).',
    ],
    sl: [
      'Prvi odstavek 4. člena: pokrito je območje, kjer je jakost koristnega signala višja ali enaka minimalni jakosti ' +
        'koristnega signala in kjer je razmerje med jakostjo koristnega signala in jakostjo posameznega motilnega ' +
        'signala večje od potrebnega zaščitnega razmerja. Območja, kjer obstaja verjetnost motenja sprejema, niso zajeta.',
      'Drugi in tretji odstavek 4. člena: signali so izračunani na podlagi priporočila ITU-R P.1546-6 z upoštevanjem ' +
        'izsevane moči, sevalnega diagrama, digitalnega modela nadmorskih višin z rastrom 100 × 100 m in korekcije na ' +
        'podlagi kota do čistine. Koristni signal je izračunan za 50 % lokacij in 50 % časa, motilni signali pa za ' +
        '50 % lokacij in 1 % časa.',
      'Četrti odstavek 4. člena: polarizacija se pri izračunih ne upošteva.',
      'Tretja in dvanajsta točka prvega odstavka 2. člena: minimalna jakost koristnega signala je vrednost, določena v odločbi, ' +
        'sicer pa 66 dB(µV/m). Potrebna zaščitna razmerja so določena v sporazumu iz Ženeve iz leta 1984 (GE84).',
    ],
  },
  mf: {
    en: [
      'Article 3(1): a place is covered where the field strength is at least the usable field strength of the Geneva ' +
        'Agreement of 1975 (GE75). That is the root of the sum of the squares of the minimum wanted field and of each ' +
        'interfering signal raised by its protection ratio.',
      'Article 2(1), points 3 and 12: the minimum wanted field and the required protection ratios are those of GE75.',
    ],
    sl: [
      'Prvi odstavek 3. člena: pokrito je območje, kjer je električna poljska jakost višja ali enaka uporabni poljski ' +
        'jakosti po sporazumu iz Ženeve iz leta 1975 (GE75). Ta je koren vsote kvadratov minimalne jakosti koristnega ' +
        'signala in jakosti motilnih signalov, povečanih za potrebno zaščitno razmerje.',
      'Tretja in dvanajsta točka prvega odstavka 2. člena: minimalna jakost koristnega signala in potrebna zaščitna razmerja so ' +
        'določeni v sporazumu GE75.',
    ],
  },
  day: {
    en:
      'Article 3(2): the area is determined for daytime only, from the ground wave by Recommendation ITU-R P.368-10. ' +
      'Paths over mixed ground follow Millington’s method.',
    sl:
      'Drugi odstavek 3. člena: območje je določeno le za dnevni oddajni čas z upoštevanjem razširjanja zemeljskega ' +
      'vala na podlagi priporočila ITU-R P.368-10. Za poti prek različnih tal je uporabljena Millingtonova metoda.',
  },
  night: {
    en:
      'Article 3(2): as the decision provides, the area is determined for night-time. The wanted signal is the ground ' +
      'wave by Recommendation ITU-R P.368-10, with Millington’s method over mixed ground; each interferer adds its ' +
      'sky wave to its ground wave.',
    sl:
      'Drugi odstavek 3. člena: območje je v skladu z odločbo določeno za nočni oddajni čas. Koristni signal je ' +
      'zemeljski val po priporočilu ITU-R P.368-10, za poti prek različnih tal po Millingtonovi metodi; pri motilnih ' +
      'signalih je poleg zemeljskega upoštevan tudi prostorski val.',
  },
  choices: { en: 'Choices where the General Act is silent', sl: 'Izbire, ki jih splošni akt ne določa' },
  cells: { en: 'Places judged', sl: 'Obravnavane točke' },
  inTerritory: {
    en: 'the centres of 100 m cells in D96/TM, within the territory',
    sl: 'središča celic velikosti 100 m v D96/TM znotraj ozemlja',
  },
  everywhere: {
    en: 'the centres of all 100 m cells in D96/TM that have terrain',
    sl: 'središča vseh celic velikosti 100 m v D96/TM s podatkom o višini',
  },
  reception: { en: 'Reception', sl: 'Sprejem' },
  rule: { en: 'Test of interference', sl: 'Merilo motenja' },
  tropospheric: {
    en: 'the tropospheric ratio at 1 % of time',
    sl: 'zaščitno razmerje za troposferske motnje pri 1 % časa',
  },
  nuisance: {
    en: 'the stricter of the tropospheric ratio at 1 % and the steady ratio at 50 % of time (GE84’s nuisance field)',
    sl: 'strožje od razmerij za troposferske motnje pri 1 % časa in za stalne motnje pri 50 % časa (motilno polje po GE84)',
  },
  receiver: { en: 'Receiving antenna', sl: 'Sprejemna antena' },
  aboveGround: { en: 'above open ground, non-directional', sl: 'nad odprtim terenom, neusmerjena' },
  sea: { en: 'Sea', sl: 'Morje' },
  warm: { en: 'warm', sl: 'toplo' },
  cold: { en: 'cold', sl: 'hladno' },
  noiseZone: { en: 'Noise zone', sl: 'Šumna cona' },
  modulationCase: { en: 'Modulation case, where not stated', sl: 'Primer modulacije, kjer ni naveden' },
  land: { en: 'Land, where no conductivity is mapped', sl: 'Kopno, kjer prevodnost ni podana s karto' },
  permittivity: { en: 'relative permittivity', sl: 'relativna dielektričnost' },
  refractivity: { en: 'Surface refractivity', sl: 'Refraktivnost ob površju' },
  smallestPatch: {
    en: 'Smallest island or weak-signal hole in the generalised contour',
    sl: 'Najmanjši otok ali vrzel s prešibkim signalom v posplošeni konturi',
  },
  ownCell: { en: 'none: each address is counted in its own cell', sl: 'brez: vsak naslov šteje v svoji celici' },
  census: { en: 'Side of a census square', sl: 'Stranica popisnega kvadrata' },
  figures: { en: 'Planning figures', sl: 'Načrtovalske vrednosti' },
  spacing: { en: 'Spacing (kHz)', sl: 'Razmik (kHz)' },
  troposphericRow: { en: 'Tropospheric (dB)', sl: 'Troposferske (dB)' },
  steadyRow: { en: 'Steady (dB)', sl: 'Stalne (dB)' },
  between: {
    en: 'Ratios are linear between the columns. Stations farther apart in frequency do not interfere.',
    sl: 'Med stolpci so razmerja linearno interpolirana. Postaje z večjim frekvenčnim razmikom ne motijo.',
  },
  figure: { en: 'Figure', sl: 'Količina' },
  value: { en: 'Value', sl: 'Vrednost' },
  source: { en: 'Source', sl: 'Vir' },
  checked: { en: 'Verified', sl: 'Preverjeno' },
  yes: { en: 'yes', sl: 'da' },
  no: { en: 'no', sl: 'ne' },
};

/** The sources of the built-in figures. An operator's own are printed as they were written. */
export const SLOVENIAN_SOURCES = new Map([
  [
    'The CCIR table that GE84 uses, ±75 kHz deviation; agrees with two published copies and Czech decree 22/2011',
    'preglednica CCIR, ki jo uporablja GE84, deviacija ±75 kHz; ujema se z dvema objavljenima prepisoma in češkim predpisom št. 22/2011',
  ],
  ['GE75, not checked against its text', 'GE75, ni preverjeno v besedilu sporazuma'],
  ['GE75, from two secondary sources', 'GE75, po dveh posrednih virih'],
  ["GE75's curve was not available, so 0 dB is used", 'krivulja iz GE75 ni bila na voljo, zato je uporabljeno 0 dB'],
  [
    "GE75's sky-wave method, not checked against its text",
    'metoda GE75 za prostorski val, ni preverjena v besedilu sporazuma',
  ],
]);
