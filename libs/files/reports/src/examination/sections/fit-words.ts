import { FITTED_FILE } from '../attachments';

export const FIT_WORDS = {
  title: { en: 'The fitted pattern', sl: 'Prilagojeni sevalni diagram' },
  intro: {
    en:
      'This is the greatest power in each direction, up to the one requested, at which no Slovenian station loses a ' +
      'cell and foreign stations would normally accept it under GE84 (unverified). For a neighbour’s notice, it can ' +
      `serve as a counter-proposal. It is attached as ${FITTED_FILE}.`,
    sl:
      'To je največja moč v posamezni smeri, do zaprošene, pri kateri nobena slovenska postaja ne izgubi nobene celice ' +
      'in je predlog za tuje postaje običajno sprejemljiv po GE84 (nepreverjeno). Pri priglasitvi sosednje države je ' +
      `lahko nasprotni predlog. Priložen je kot ${FITTED_FILE}.`,
  },
  alone: {
    en: 'Each station is fitted alone against the register, without the other proposals. Together they may still do harm.',
    sl: 'Vsaka postaja je prilagojena posebej glede na register, brez drugih predlogov. Skupaj lahko še vedno povzročajo motnje.',
  },
  mediumWave: {
    en: 'No pattern is fitted for a medium-wave station.',
    sl: 'Za srednjevalovno postajo se sevalni diagram ne prilagaja.',
  },
  refused: { en: 'No pattern could be fitted:', sl: 'Diagrama ni bilo mogoče prilagoditi:' },
  uncut: { en: 'No direction needs a cut.', sl: 'Moči ni treba znižati v nobeni smeri.' },
  useless: {
    en: 'Nothing useful is left: under 1 W, or under 1 km² covered.',
    sl: 'Ne ostane nič uporabnega: manj kot 1 W moči ali manj kot 1 km² pokritega območja.',
  },
  unsatisfied: {
    en: 'No cut would make it acceptable to these stations, so they do not bind the pattern:',
    sl: 'Za te postaje predlog ni sprejemljiv pri nobenem znižanju, zato diagrama ne omejujejo:',
  },
  requestedPower: { en: 'Greatest e.r.p., requested', sl: 'Največja e.r.p., zaprošena' },
  fittedPower: { en: 'Greatest e.r.p., fitted', sl: 'Največja e.r.p., prilagojena' },
  asRequested: { en: 'Would cover, as requested', sl: 'Pokrivanje, zaprošeno' },
  asFitted: { en: 'Would cover, as fitted', sl: 'Pokrivanje, prilagojeno' },
  deepestNull: { en: 'Deepest null allowed', sl: 'Največje dopustno slabljenje' },
  plot: { en: 'Fitted pattern', sl: 'Prilagojeni diagram' },
  caption: {
    en: 'dB below the requested maximum; dashed: as requested',
    sl: 'dB pod zaprošeno največjo močjo; črtkano: zaprošeno',
  },
  azimuth: { en: 'Azimuth', sl: 'Azimut' },
  requested: { en: 'Requested (dBW)', sl: 'Zaprošeno (dBW)' },
  fitted: { en: 'Fitted (dBW)', sl: 'Prilagojeno (dBW)' },
  cut: { en: 'Cut (dB)', sl: 'Znižanje (dB)' },
  bound: { en: 'Bound by', sl: 'Omejuje' },
  distance: { en: 'At (km)', sl: 'Razdalja (km)' },
  request: { en: 'the request', sl: 'zaprošena moč' },
  null: { en: 'the deepest null', sl: 'največje dopustno slabljenje' },
  cell: { en: 'a cell of', sl: 'celica postaje' },
};
