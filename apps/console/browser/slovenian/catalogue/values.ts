/** The values of a station. */
export const VALUES = {
  '{0} is required': 'Manjka obvezni podatek: {0:place}',
  '{0} to {1}': 'od {0:number} do {1:number}',
  '{0} is outside {1} {2}': '{0:number} je zunaj razpona {1:phrase} {2:terms}',
  '{0} is not a number': '{0} ni število',
  'is not a known field': 'ni znano polje',
  'is missing': 'podatek manjka',
  '{0} is not a date. Write it as 2024-12-31 or 31. 12. 2024, with the year in full':
    '{0} ni datum. Zapišite ga kot 2024-12-31 ali 31. 12. 2024, s celo letnico',
  '{0} may be {1}. Say which with --date-order dmy or --date-order mdy':
    '{0} je lahko {1:list}. Izberite z --date-order dmy ali --date-order mdy',
  "the point in {0} is read as a thousands mark, as the file's other numbers show":
    'pika v stolpcu {0} je prebrana kot ločilo tisočic, kot kažejo druga števila v datoteki',
  "the comma in {0} is read as a thousands mark, as the file's other numbers show":
    'vejica v stolpcu {0} je prebrana kot ločilo tisočic, kot kažejo druga števila v datoteki',
  '{0} may be {1} or {2}. Say which mark is decimal with --decimal-mark point or --decimal-mark comma':
    '{0} je lahko {1:number} ali {2:number}. Decimalno ločilo izberite z --decimal-mark point (pika) ali --decimal-mark comma (vejica)',
  'with both polarisations, {0}': 'za obe polarizaciji skupaj: {0:phrase}',
  'at the peak, {0}': 'v smeri največjega sevanja: {0:phrase}',
  'the two polarisations have their own patterns, so each needs its power: erp_h_kw and erp_v_kw':
    'polarizaciji imata vsaka svoj diagram, zato vsaka potrebuje svojo moč: erp_h_kw in erp_v_kw',
  '{0} is read as e.r.p': 'stolpec {0} je prebran kot e.r.p',
  'power of the horizontal pattern': 'moč za diagram vodoravne polarizacije',
  'power of the vertical pattern': 'moč za diagram navpične polarizacije',
  '{0} kW disagrees with the polarisations, which add up to {1} kW':
    '{0:number} kW se ne ujema z vsoto obeh polarizacij, ki je {1:number} kW',
  'antenna height': 'višina antene',
  'stereo or mono': 'stereo ali mono',
  'the power is 0, so the station covers nothing and disturbs nobody':
    'moč je 0, zato postaja ničesar ne pokriva in nikogar ne moti',
  'the one effective height is taken for every direction': 'edina navedena efektivna višina velja za vse smeri',
  'a band: write fm or mf': 'frekvenčni pas: vpišite fm ali mf',
  'the band is {0}, but the frequency is in the {1} band': 'navedeni pas je {0}, frekvenca pa je v pasu {1}',
  '{0} and {1}': '{0:number} in {1:number}',
  'For a medium-wave station, name the column frequency_khz':
    'Za srednjevalovno postajo stolpec poimenujte frequency_khz',
  'For an FM station, name the column frequency_mhz': 'Za postajo FM stolpec poimenujte frequency_mhz',
  '{0} is outside {1}': '{0} je zunaj razpona {1:phrase}',
  'e.m.r.p. (the power of a medium-wave station)': 'e.m.r.p. (moč srednjevalovne postaje)',
  'one of the cases A, B, C and D': 'eden od primerov A, B, C in D',
  'day or night': 'dan ali noč',
  'the period is night, but the station is silent then': 'oddajni čas je nočni, postaja pa ponoči ne oddaja',
  'yes or no': 'da ali ne',
  'the station is silent by night, but has a night power': 'postaja ponoči ne oddaja, ima pa navedeno nočno moč',
  'it is an e.m.r.p. of {0} kW, but the row says {1} kW':
    'to ustreza e.m.r.p. {0:number} kW, vrstica pa navaja {1:number} kW',
  '{0} is read as e.m.r.p. for medium-wave stations': 'stolpec {0} je za srednjevalovne postaje prebran kot e.m.r.p',
  "it may be e.m.r.p. or the transmitter's power. Say which with {0}":
    'to je lahko e.m.r.p. ali moč oddajnika. Izberite z {0:list}',
  "mast height (which a transmitter's power needs)": 'višina stolpa (potrebna ob moči oddajnika)',
  'the mast is {0} wavelengths tall, and its gain is known only up to {1}. Give emrp_kw':
    'višina stolpa v valovnih dolžinah je {0:number}, njegov dobitek pa je znan le do {1:number}. Navedite emrp_kw',
  'the band is neither FM nor medium wave, so the row is left out':
    'pas ni ne FM ne srednji val, zato je vrstica izpuščena',
  '{0} is outside 87.5–108 MHz and 526.5–1606.5 kHz. To leave out other bands, give --skip-other-bands':
    '{0} je zunaj razponov 87,5–108 MHz in 526,5–1606,5 kHz. Druge pasove izpustite z --skip-other-bands',
  '{0} is a list. If it is the power in each direction, give {1}':
    '{0} je seznam. Če je to moč po smereh, navedite {1}',
  'A spreadsheet may have turned it into a date': 'Program za preglednice je vrednost morda spremenil v datum',
  'the power has no unit. Put it in the heading, or give --power-unit w, kw or dbw':
    'moč nima enote. Navedite jo v naslovu stolpca ali z --power-unit w, kw ali dbw',
  'It is written as {0}': 'Zapisano je kot {0}',
  '{0} is negative': 'vrednost {0} je negativna',
  'the {0} is missing': 'manjka {0:terms}',
  '{0} disagrees with the column {1}': '{0} se ne ujema s stolpcem {1}',
  'it is longer than {0} characters': 'besedilo presega največje število znakov ({0:number})',
  '{0} holds a control character. Check --encoding': '{0} vsebuje kontrolni znak. Preverite kodiranje (--encoding)',
  '{0} is the error of a formula': '{0} je napaka formule',
  'it holds only invisible characters': 'celica vsebuje le nevidne znake',
  '{0} is not a known country. Write its two-letter code, such as SI':
    '{0} ni znana država. Vpišite njeno dvočrkovno kodo, na primer SI',
  'the decision ends on {0}, before it starts on {1}':
    'odločba preneha veljati {0:date}, še preden {1:date} začne veljati',
  'must start at 0 and rise': 'vrednosti se morajo začeti pri 0 in naraščati',
  'needs one ratio in each row for each spacing': 'v vsaki vrstici je za vsak razmik potrebno eno razmerje',
  'must rise': 'vrednosti morajo naraščati',
  'needs one correction a frequency': 'za vsako frekvenco je potreben en popravek',
  'has more than {0} values': 'presega največje število vrednosti ({0:number})',
  'is not a whole number of hertz': 'ni celo število hercev',
  '{0} is not a date written as YYYY-MM-DD': '{0} ni datum v obliki LLLL-MM-DD',
  'ends before it starts': 'preneha veljati, preden začne',
  'is not a two-letter code in capitals, such as SI': 'ni dvočrkovna koda z velikimi črkami, kot je SI',
};
