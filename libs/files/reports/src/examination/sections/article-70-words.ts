export const ARTICLE_70_WORDS = {
  title: { en: 'Figures for Article 70(3) of ZEKom-2', sl: 'Podatki za tretji odstavek 70. člena ZEKom-2' },
  intro: {
    en:
      'The article concerns a change at the holder’s request: whether it stays within the coverage area of the ' +
      'decision, and whether it encroaches on others. These are the figures for both questions, and not the answers.',
    sl:
      'Določba ureja spremembo na predlog imetnika: ali ostaja znotraj območja pokrivanja iz odločbe in ali posega v ' +
      'pravice oziroma koristi drugih. Spodaj so podatki za obe vprašanji, ne pa odgovora nanju.',
  },
  foreign: {
    en: 'It is foreign, so the article does not concern it, and its own area is not calculated. It only interferes.',
    sl: 'Postaja je tuja, zato se določba nanjo ne nanaša in njeno območje ni izračunano. Upoštevana je le kot motilna.',
  },
  undetermined: {
    en: 'It has no legal area, so there is none to reach outside of or to give up.',
    sl: 'Postaja nima določenega območja, zato ga ne more preseči ali opustiti.',
  },
  area: { en: 'Area (km²)', sl: 'Površina (km²)' },
  people: { en: 'Population', sl: 'Število prebivalcev' },
  legal: {
    en: (number: string): string => `Legal area, by decision no. ${number}`,
    sl: (number: string): string => `Območje, določeno z odločbo št. ${number}`,
  },
  adopted: { en: ' (adopted; Doseg did not compute it)', sl: ' (prevzeto; ni izračunano s programom Doseg)' },
  covered: { en: 'Covered as proposed', sl: 'Pokrito po predlogu' },
  outside: {
    en: 'Outside: covered as proposed, and not in the legal area',
    sl: 'Zunaj: pokrito po predlogu, a ni v določenem območju',
  },
  inBaseline: {
    en: 'Of that, covered already when the area was adopted, by Doseg’s calculation',
    sl: 'Od tega po izračunu programa Doseg pokrito že ob prevzemu območja',
  },
  givenUp: {
    en: 'Given up: in the legal area, covered now, and not as proposed',
    sl: 'Opuščeno: v določenem območju, pokrito zdaj, po predlogu pa ne',
  },
  lostToday: { en: 'Lost against today’s calculation', sl: 'Izgubljeno glede na sedanji izračun' },
  gainedToday: { en: 'Gained against today’s calculation', sl: 'Pridobljeno glede na sedanji izračun' },
  losses: { en: 'What other stations would lose', sl: 'Izgube drugih postaj' },
  noLosses: {
    en: (examined: number): string =>
      `No Slovenian station would lose a cell. Stations near enough in frequency to be examined: ${examined}.`,
    sl: (examined: number): string =>
      `Nobena slovenska postaja ne bi izgubila nobene celice. Število preverjenih postaj z bližnjo frekvenco: ${examined}.`,
  },
  notAbroad: {
    en: 'The areas of foreign stations are not calculated.',
    sl: 'Območja pokrivanja tujih postaj niso izračunana.',
  },
  station: { en: 'Station', sl: 'Postaja' },
  holder: { en: 'Holder and decision', sl: 'Imetnik in odločba' },
  frequency: { en: 'Frequency', sl: 'Frekvenca' },
  now: { en: 'Covers now (km²)', sl: 'Zdaj pokriva (km²)' },
  lost: { en: 'Loses (km²)', sl: 'Izgubi (km²)' },
  legalLost: { en: 'Of its legal area (km²)', sl: 'Od tega v določenem območju (km²)' },
  gained: { en: 'Gains (km²)', sl: 'Pridobi (km²)' },
  ofPeople: { en: 'People', sl: 'Prebivalci' },
  total: { en: 'Total', sl: 'Skupaj' },
  key: {
    en: 'A loss is what a station covers now, and would not. In the total, a place counts once for each station. A dash under the legal area means that the station has none.',
    sl: 'Izguba je območje, ki ga postaja zdaj pokriva, po predlogu pa ga ne bi. V vsoti je kraj štet pri vsaki postaji posebej. Pomišljaj pri določenem območju pomeni, da ga postaja nima.',
  },
  gains: { en: 'What other stations would gain', sl: 'Pridobitve drugih postaj' },
  programmes: { en: 'Each programme’s net loss', sl: 'Neto izguba po programih' },
  programme: { en: 'Programme', sl: 'Program' },
  net: {
    en: 'A programme loses only the places that none of its stations would cover any more.',
    sl: 'Program izgubi le kraje, ki jih ne bi več pokrivala nobena od njegovih postaj.',
  },
};
