/** Drive tests. */
export const DRIVE_TESTS = {
  'No sample can be compared: {0} have no position, {1} no field strength, and {2} lie outside the terrain. Check the coordinates, and that they are not swapped':
    'Nobene meritve ni mogoče primerjati. Brez lege: {0:number}, brez poljske jakosti: {1:number}, zunaj modela višin: {2:number}. Preverite koordinate, tudi to, ali niso zamenjane',
  'Station {0} has a power of 0 kW, so it has no field to compare':
    'Postaja {0} ima moč 0 kW, zato ni polja, ki bi ga bilo mogoče primerjati',
  'it has no unit, and most of its values are negative, as in dBm. Put the unit in the heading':
    'stolpec nima enote, večina vrednosti pa je negativnih, kot v dBm. Enoto navedite v naslovu stolpca',
  "{0} is read as the antenna's height above the ground": 'stolpec {0} je prebran kot višina antene nad tlemi',
  "it may be the altitude or the antenna's height above the ground. Say which with --column {0} or --column {1}":
    'to je lahko nadmorska višina ali višina antene nad tlemi. Izberite z --column {0} ali --column {1}',
  'a title or heading names {0} kHz, but {1} is on {2} kHz. Check that this station was measured':
    'naslov tabele ali stolpca navaja {0:number} kHz, postaja {1} pa oddaja na {2:number} kHz. Preverite, ali je bila izmerjena ta postaja',
  'dBm at 50 Ω': 'dBm pri 50 Ω',
  'there may be more faults': 'napak je morda še več',
  'it holds no measurements': 'v datoteki ni meritev',
  'no row has the frequency of {0}, which is {1} kHz':
    'v nobeni vrstici ni frekvence postaje {0}, to je {1:number} kHz',
  'heights play no part on medium wave': 'pri srednjem valu višine niso pomembne',
  'measurements of another station or frequency are left out': 'meritve druge postaje ali frekvence so izpuščene',
  "a missing height is taken as the method's receiver height":
    'kjer višina manjka, je uporabljena višina sprejemne antene iz metode',
  '{0} is not a known unit': '{0} ni znana enota',
  'the unit {0} is taken from a title or remark': 'enota {0:terms} je povzeta iz naslova tabele ali opombe',
  '{0} has no unit, and is read as dB(µV/m)': 'stolpec {0} nima enote in je prebran kot dB(µV/m)',
  '{0} is in {1}, and is converted with an antenna factor of {2} dB/m':
    'stolpec {0} je v {1:terms} in je pretvorjen z antenskim faktorjem {2:number} dB/m',
  '{0} is in {1}, and is converted to dB(µV/m)': 'stolpec {0} je v {1:terms} in je pretvorjen v dB(µV/m)',
  '{0} is not a possible field strength in {1}. If its unit is another, put that in the heading':
    '{0} ni mogoča poljska jakost v {1:terms}. Če je enota druga, jo navedite v naslovu stolpca',
  'it has no unit, and the titles name both {0} and {1}. Put the unit in the heading':
    'stolpec nima enote, naslovi tabele pa navajajo tako {0:terms} kot {1:terms}. Enoto navedite v naslovu stolpca',
  'it has no unit. Put one in the heading or, if it is dB(µV/m), give --column {0}':
    'stolpec nima enote. Navedite jo v naslovu, za dB(µV/m) pa lahko uporabite --column {0}',
  'it is in {0}, which is not read. Give the field strength in dB(µV/m), mV/m or µV/m':
    'stolpec je v {0:terms}, česar ni mogoče prebrati. Poljsko jakost navedite v dB(µV/m), mV/m ali µV/m',
  "it is in {0}, which is a level at the receiver and not a field strength. Give --antenna-factor in dB/m with the cable's loss, or 0 if the levels include it":
    'stolpec je v {0:terms}, kar je nivo na sprejemniku in ne poljska jakost. Navedite --antenna-factor v dB/m skupaj s slabljenjem kabla ali 0, če je v nivojih že upoštevan',
  'it is read as {0}, to which --antenna-factor does not apply. For levels at the receiver, put dBµV or dBm in the heading':
    'stolpec je prebran kot {0:terms}, za kar se --antenna-factor ne uporablja. Za nivoje na sprejemniku v naslovu navedite dBµV ali dBm',
  'COLUMN=HEADING, such as field_dbuvm=Nivo': 'STOLPEC=NASLOV, na primer field_dbuvm=Nivo',
  '{0} It has {1}': '{0:sentence} Datoteka ima: {1:list}',
  '--column names the heading {0}, which it does not have': '--column navaja naslov {0}, ki ga v datoteki ni',
  '{0} may each be {1}. Choose with --column {2}=HEADING':
    'vsak od stolpcev {0:list} je lahko {1}. Izberite z --column {2}=NASLOV',
  'there is no column of the field strength. Add field_dbuvm, or name it with --column field_dbuvm=HEADING':
    'stolpca s poljsko jakostjo ni. Dodajte field_dbuvm ali ga navedite z --column field_dbuvm=NASLOV',
  '{0} is read as the measured field': 'stolpec {0} je prebran kot izmerjena poljska jakost',
  'there are no columns of the position. Add latitude and longitude, or name them with --column latitude=HEADING':
    'stolpcev z lego ni. Dodajte latitude in longitude ali ju navedite z --column latitude=NASLOV',
  'positions are read as degrees and minutes run together, as in NMEA':
    'lege so prebrane kot strnjene stopinje in minute, kot v zapisu NMEA',
  "{0}. If this is not the antenna's height above the ground, give --column {1}":
    '{0:phrase}. Če to ni višina antene nad tlemi, navedite --column {1}',
  'sample_count is {0}, but only {1} samples came':
    'sample_count je {0:number}, število prejetih meritev pa le {1:number}',
  'sample_count is {0}, and the limit is {1}': 'sample_count je {0:number}, dovoljeno pa največ {1:number}',
  'sample_count is {0}, but more samples came': 'sample_count je {0:number}, prejetih meritev pa je več',
  '{0} has {1} values for {2} latitudes':
    'Število vrednosti v {0} je {1:number}, število zemljepisnih širin pa {2:number}',
  'The comparison arrived incomplete': 'Primerjava ni prispela v celoti',
};
