/** Reading the register, and the results that it stores. */
export const REGISTER_READS = {
  'Ask for at most {0} artifacts at once': 'Število hkrati zahtevanih shranjenih rezultatov je lahko največ {0:number}',
  'This area of {0} was not adopted, and so has no baseline':
    'To območje postaje {0} ni bilo prevzeto, zato nima izhodiščnega izračuna',
  'This area of {0} was not compared with a determination':
    'To območje postaje {0} ni bilo primerjano z nobeno določitvijo',
  "The register's events end at {0}, before {1}. Read it afresh":
    'Dogodki registra se končajo pri številki {0:number}, pred številko {1:number}. Register preberite znova',
  "The evaluator's dataset, method and release": 'Prostorski podatki, metoda in izdaja storitve za izračun',
  "{0} has an adopted area, which this evaluator's release cannot compare":
    'Postaja {0} ima prevzeto območje, ki ga ta izdaja storitve za izračun ne zna primerjati',
  'is not a SHA-256 in hexadecimal': 'ni šestnajstiški zapis vrednosti SHA-256',
  'The summary is that of {0}, not of {1}': 'Povzetek pripada postaji {0}, ne postaji {1}',
  'The raster {0} does not fit the grid': 'Raster {0} se ne ujema z mrežo',
  "A result's artifacts may have {0} MiB, deflated":
    'Stisnjeni rezultati enega izračuna smejo obsegati največ {0:number} MiB',
  'station_id is required': 'Podatek station_id je obvezen',
  'is not a two-letter code, such as SI': 'ni dvočrkovna koda, kot je SI',
  'page_token is not one that this list gave': 'page_token ne izvira iz tega seznama',
  'The audit trail ends at {0}, before {1}': 'Revizijska sled se konča pri zapisu {0:number}, pred zapisom {1:number}',
  'This registry has no terrain service, so it knows no place names':
    'Ta register nima storitve za prostorske podatke, zato ne pozna imen krajev',
  'There is no evaluation {0}': 'Izračuna {0:number} ni',
  'The area of {0} has not been determined': 'Območje postaje {0} še ni določeno',
  '{0} has no evaluation: it is foreign, expired or revoked':
    'Postaja {0} nima izračuna, ker je tuja, potekla ali preklicana',
  '{0} has no evaluation yet': 'Postaja {0} še nima izračuna',
  'There is no artifact {0}': 'Shranjenega rezultata {0} ni',
  'There is no station {0}': 'Postaje {0} ni',
  'There is no revision {0} of a station {1}': 'Različice {0:number} postaje {1} ni',
  'adopted determination': 'določitev s prevzemom',
  'There is no {0} {1}': 'Ne obstaja: {0:phrase} {1:number}',
  'The audit trail has no entry {0}': 'V revizijski sledi ni zapisa {0:number}',
  'Ask for at most {0} areas at once': 'Število hkrati zahtevanih območij je lahko največ {0:number}',
  'The artifact {0} cannot be inflated: {1}': 'Shranjenega rezultata {0} ni mogoče razširiti: {1:detail}',
  'The artifact {0} does not match its hash': 'Shranjeni rezultat {0} se ne ujema s svojo zgoščeno vrednostjo',
  'The register has no dataset yet, since no evaluator has started':
    'Register še nima prostorskih podatkov, ker se še ni zagnala nobena storitev za izračun',
  'There is no {0}: {1}': 'Datoteke {0} ni: {1:phrase}',
  'Doseg did not compute an adopted area': 'prevzetega območja Doseg ni izračunal',
  'the field is not stored': 'poljska jakost ni shranjena',
  'the data has no municipalities': 'v prostorskih podatkih ni občin',
  'there is no earlier area': 'prejšnjega območja ni',
};
