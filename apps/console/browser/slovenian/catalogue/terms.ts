/** What the source puts into its sentences from a variable or from SQL, and so has no sentence of its own. */
export const TERMS = {
  // Places in a file
  row: 'vrstica',
  line: 'vrstica',
  point: 'točka',
  station: 'postaja',
  measurement: 'meritev',
  'row {0}': 'vrstica {0:number}',
  'entry {0} ({1})': 'vnos {0:number} ({1})',
  'point {0}': 'točka {0:number}',
  'rows {0}': 'vrstice {0:number}',
  'lines {0}': 'vrstice {0:number}',
  'points {0}': 'točke {0:number}',
  'stations {0}': 'postaje {0:number}',
  'rows {0}, {1}': 'vrstici {0:integer}, {1:integer}',
  'lines {0}, {1}': 'vrstici {0:integer}, {1:integer}',
  'points {0}, {1}': 'točki {0:integer}, {1:integer}',
  'stations {0}, {1}': 'postaji {0:integer}, {1:integer}',
  'in {0} at {1}°, {2}': 'v datoteki {0} pri {1:number}°: {2:phrase}',

  // A station's values
  id: 'oznaka',
  frequency: 'frekvenca',
  position: 'lega',
  latitude: 'zemljepisna širina',
  longitude: 'zemljepisna dolžina',
  easting: 'vzhodna koordinata',
  northing: 'severna koordinata',
  minute: 'minuta',
  degrees: 'stopinj',
  cells: 'celic',
  programme: 'program',
  holder: 'imetnik',

  // The record
  basis: 'zapis prostorskih podatkov in metode',
  determination: 'določitev',
  evaluation: 'izračun',
  changed: 'spremenjen',
  deleted: 'izbrisan',
  'evaluation {0}': 'izračun {0:number}',
  'last audit entry': 'zadnji zapis v revizijski sledi',
  'last determination': 'zadnja določitev',
  'Basis {0}': 'Prostorski podatki in metoda {0:number}',
  'Determination {0} ({1})': 'Določitev {0:number} ({1})',
  'Evaluation {0} ({1})': 'Izračun {0:number} ({1})',
  'Revision {0} ({1})': 'Različica {0:number} ({1})',
  'The adopted area of determination {0} ({1})': 'Prevzeto območje določitve {0:number} ({1})',
  'The annulment of determination {0} ({1})': 'Razveljavitev določitve {0:number} ({1})',

  // The services
  none: 'nobena',
  read: 'branje',
  write: 'pisanje',
  'The register has been upgraded, and this replica has not. Nothing was written. Send it again':
    'Register je bil nadgrajen, ta primerek storitve pa ne. Nič ni bilo zapisano. Poskusite znova',
  'PostgreSQL {0}': 'PostgreSQL {0:phrase}',
};
