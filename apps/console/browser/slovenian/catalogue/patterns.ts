/** Antenna patterns. */
export const PATTERNS = {
  'two columns have the azimuth {0}°. Head each set with its name, as in attenuation_h_10 and effective_height_10':
    'dva stolpca imata azimut {0:number}°. Vsak niz stolpcev poimenujte, na primer attenuation_h_10 in effective_height_10',
  'the azimuths must go round from 0° in equal steps, but there is no column for {0}°':
    'azimuti morajo od 0° v enakih korakih obiti ves krog, stolpca za {0:number}° pa ni',
  'a pattern in DBR, DBD, DBI or LIN': 'diagram v DBR, DBD, DBI ali LIN',
  'it has no co-polar horizontal cut, PATCUT H or AZ':
    'datoteka nima vodoravnega prereza v isti polarizaciji (PATCUT H ali AZ)',
  "it has {0} horizontal cuts. Keep the one for the station's frequency and polarisation":
    'vodoravnih prerezov je več (skupaj {0:number}). Obdržite tistega za frekvenco in polarizacijo postaje',
  'the azimuth {0}° has two values': 'azimut {0:number}° ima dve vrednosti',
  'it has too few azimuths to be a pattern': 'azimutov je premalo za sevalni diagram',
  'it has more than {0} azimuths': 'datoteka presega največje število azimutov ({0:number})',
  'its azimuths run only from {0}° to {1}°. It may be cut short':
    'azimuti segajo le od {0:number}° do {1:number}°. Datoteka je morda nepopolna',
  "at {0}°, {1} is outside the range of the pattern's unit":
    'pri {0:number}° je vrednost {1:number} zunaj razpona enote diagrama',
  'MSI Planet, TIA-804 (ADF), SPLAT!, Radio Mobile, and a table of azimuths and values':
    'MSI Planet, TIA-804 (ADF), SPLAT!, Radio Mobile ter tabela azimutov in vrednosti',
  'it is not a pattern in a format that is read. Those are {0}':
    'datoteka ni sevalni diagram v podprti obliki. Podprte oblike: {0:phrase}',
  'it has no HORIZONTAL section': 'datoteka nima razdelka HORIZONTAL',
  'a gain in dB': 'dobitek v dB',
  'it has {0} values, not 360 horizontal and then any vertical ones':
    'število vrednosti je {0:number}, pričakovanih pa je 360 vodoravnih in za njimi morebitne navpične',
  'line {0}': 'vrstica {0:number}',
  '{0} is not {1}': '{0} ni {1:phrase}',
  'it promises {0} values, but {1} follow': 'napovedano število vrednosti je {0:number}, dejansko pa {1:number}',
  'an azimuth and a value': 'par azimuta in vrednosti',
  'within 360°': 'v okviru 360°',
  'the values lie between {0} and {1}': 'vrednosti so med {0:number} in {1:number}',
  "the values peak at {0}, as the station's power does, so they may be radiated power":
    'največja vrednost je {0:number}, enako kot moč postaje, zato gre morda za izsevano moč',
  '{0}, and attenuation is never negative, so they may be gains or radiated power':
    '{0:phrase}, slabljenje pa ni nikoli negativno, zato gre morda za dobitke ali izsevano moč',
  '{0}, so they may be dB or relative field': '{0:phrase}, zato so lahko v dB ali pa pomenijo relativno jakost polja',
  '{0}, unlike the relative field of this format':
    '{0:phrase}, kar ne ustreza relativni jakosti polja, običajni v tej obliki zapisa',
  '{0}, unlike the gains below the maximum of this format':
    '{0:phrase}, kar ne ustreza dobitkom pod največjim, običajnim v tej obliki zapisa',
  '{0} and never near 0 dB, so they may not be attenuation':
    '{0:phrase} in nikjer blizu 0 dB, zato morda ne pomenijo slabljenja',
  "the values peak at the file's GAIN, so they may be gains":
    'največja vrednost je enaka podatku GAIN v datoteki, zato gre morda za dobitke',
  'the row already has a pattern in {0}': 'vrstica že ima diagram v stolpcu {0}',
  'the antenna is directional, but the row has no pattern': 'antena je usmerjena, vrstica pa nima diagrama',
  '{0} is a file, and an upload cannot name one. Put the values here':
    '{0} je datoteka, naložena datoteka pa se na druge ne more sklicevati. Vrednosti vpišite sem',
  'in {0} at {1}°': 'v datoteki {0} pri {1:number}°',
  '{0} is one value. A pattern needs one for each azimuth, such as 36 for every 10°':
    '{0} je ena sama vrednost. Diagram potrebuje po eno za vsak azimut, na primer 36 vrednosti na vsakih 10°',
  'an azimuth turns only pattern files: values in the register are from true north':
    'azimut zasuka le diagrame iz datotek: vrednosti v registru se štejejo od pravega severa',
  'at {0}°': 'pri {0:number}°',
  "{0} is outside the range of the pattern's unit": 'vrednost {0:number} je zunaj razpona enote diagrama',
  "in {0}, the values peak at {1} kW, but the row's power is {2} kW":
    'v enoti {0} je največja vrednost {1:number} kW, moč v vrstici pa je {2:number} kW',
  'the pattern is over {0} dB below the maximum power in every direction':
    'diagram je v vseh smereh več kot {0:number} dB pod največjo močjo',
  'one of {0}': 'ena od vrednosti {0}',
  '{0} is read as gains, as its values show':
    'vrednosti v datoteki {0} so prebrane kot dobitki, kar je razvidno iz njih samih',
  '{0} shows its unit, {1}, so --pattern-unit does not apply to it':
    'iz {0} je razvidna enota {1}, zato se --pattern-unit tu ne uporabi',
  'the values are negative, so they may be gains, not attenuation. If so, give --pattern-unit gain':
    'vrednosti so negativne, zato so morda dobitki in ne slabljenje. Če so, navedite --pattern-unit gain',
  '{0} is read as relative field, as asked, though its heading says attenuation':
    'stolpec {0} je po vaši izbiri prebran kot relativna jakost polja, čeprav naslov navaja slabljenje',
  'the powers have no unit. Put it in the heading, or give --pattern-unit w, kw or dbw':
    'moči nimajo enote. Navedite jo v naslovu stolpca ali z --pattern-unit w, kw ali dbw',
  '--pattern-unit {0} does not fit them. Add a column pattern_unit, and write {1} in this row':
    '--pattern-unit {0} jim ne ustreza. Dodajte stolpec pattern_unit in v to vrstico vpišite {1:list}',
  'Say which with {0}': 'Izberite z {0:list}',
  'in {0}, {1}': 'v datoteki {0}: {1:phrase}',
  'it has more than {0} values': 'preseženo je največje število vrednosti ({0:number})',
  'the last value in {0} is taken for 360°, as it repeats the first':
    'zadnja vrednost v stolpcu {0} velja za 360°, ker ponavlja prvo',
  'it has {0} values, which do not part the circle evenly. Give 36, one for every 10° from north':
    'število vrednosti ({0:number}) kroga ne deli enakomerno. Navedite jih 36, po eno na vsakih 10° od severa',
  'at {0}°, {1}': 'pri {0:number}°: {1:phrase}',
  'at value {0} of {1}, {2}': 'pri {0:number}. vrednosti od {1:number}: {2:phrase}',
  'the value is missing': 'vrednost manjka',
  '{0} is out of step: the azimuths must go round from 0° in equal steps':
    '{0} ni v pravem koraku: azimuti morajo od 0° v enakih korakih obiti ves krog',
};
