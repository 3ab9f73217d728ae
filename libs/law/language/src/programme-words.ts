/** What the maps and the console both say of programmes. */
export const PROGRAMME_WORDS = {
  programme: { en: 'Programme', sl: 'Program' },
  holder: { en: 'Holder', sl: 'Imetnik' },
  stations: { en: 'Chosen stations', sl: 'Izbrane postaje' },
  evaluated: { en: 'Evaluated areas', sl: 'Izračunana območja' },
  legal: { en: 'Legal areas', sl: 'Določena območja' },
  byOne: { en: 'One transmitter', sl: 'En oddajnik' },
  bySeveral: { en: 'Several transmitters', sl: 'Več oddajnikov' },
  notCovered: { en: 'Not covered', sl: 'Ni pokrito' },
  countTitle: { en: 'Number of programmes', sl: 'Število programov' },
  none: { en: 'No programme', sl: 'Brez programa' },
  onlyOne: { en: 'One programme', sl: 'En program' },
  programmes: { en: 'Programmes', sl: 'Programi' },
};
