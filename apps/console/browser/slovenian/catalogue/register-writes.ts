/** Writes to the register. */
export const REGISTER_WRITES = {
  'entry {0}': 'vnos {0:number}',
  'the id {0} is already that of {1}': 'oznaka {0} je že uporabljena ({1:place})',
  'an entry has a station or a revoked_id, not both': 'vnos ima lahko postajo ali revoked_id, ne pa obojega',
  'The request needs either station_ids or undetermined': 'Zahteva mora navesti bodisi station_ids bodisi undetermined',
  'is longer than {0} characters': 'presega največje število znakov ({0:number})',
  'holds a control character': 'vsebuje kontrolni znak',
  "The decision's dates of validity": 'Datumi veljavnosti odločbe',
  '{0} has no legal area, so there is nothing to annul':
    'Postaja {0} nima določenega območja, zato ni česa razveljaviti',
  'The determination that stands for {0} is {1}, not {2}. Review that one':
    'Za postajo {0} velja določitev {1:number}, ne {2:number}. Preglejte veljavno',
  'The area of {0} cannot be determined: its evaluation is not current. Wait until it has been evaluated again':
    'Območja postaje {0} ni mogoče določiti, ker njen izračun ni ažuren. Počakajte na nov izračun',
  'The area of {0} cannot be determined: its evaluation is not current, and its job is parked. Retry the job':
    'Območja postaje {0} ni mogoče določiti, ker njen izračun ni ažuren, novi pa ni uspel. Ponovite izračun',
  'The area of {0} cannot be determined: it is foreign, expired or revoked, and so it is not evaluated':
    'Območja postaje {0} ni mogoče določiti: je tuja, potekla ali preklicana, zato se njeno pokrivanje ne računa',
  '{0} is current, but has no evaluation': 'Postaja {0} je ažurna, vendar nima izračuna',
  'The latest evaluation of {0} is {1}, not {2}. Review that one':
    'Zadnji izračun postaje {0} ima številko {1:number}, ne {2:number}. Preglejte zadnjega',
  'A decision number is required, and the register has none for {0}':
    'Številka odločbe je obvezna, register pa je za postajo {0} nima',
  'The evaluation of {0} has changed meanwhile. Nothing was written. Try again':
    'Izračun postaje {0} se je medtem spremenil. Nič ni bilo zapisano. Poskusite znova',
  'The artifact {0} was neither sent nor stored before': 'Rezultat {0} ni bil ne poslan ne prej shranjen',
  '{0} already has a legal area, by decision {1}': 'Postaja {0} že ima območje, določeno z odločbo {1}',
  '{0} has been evaluated again since its review': 'Postaja {0} je bila po pregledu znova izračunana',
  '{0} has no decision number in the register': 'Postaja {0} v registru nima številke odločbe',
  'The idempotency key "{0}" was used for another request. Give each request a key of its own':
    'Ključ zahteve "{0}" je bil že uporabljen za drugo zahtevo. Vsaka zahteva potrebuje svoj ključ',
  'the register has no {0}': 'v registru ni postaje {0}',
  '{0} is revoked': 'postaja {0} je preklicana',
  '{0}. To put it in force, give its frequency, position and power':
    '{0:phrase}. Če naj velja, navedite njeno frekvenco, lego in moč',
  'There is no parked job for {0}': 'Neuspelega izračuna ni za: {0:list}',
  '{0} has a determination, so its result needs what is lost and gained':
    'Postaja {0} ima določeno območje, zato mora rezultat navesti, kaj je izgubljeno in kaj pridobljeno',
  '{0} has changed since it was read, and is at revision {1}. Read it again':
    'Postaja {0} se je po branju spremenila in ima zdaj različico {1:number}. Odprite jo znova',
  '{0} is revoked. An import brings it back': 'Postaja {0} je preklicana. Obnovite jo lahko z uvozom',
  'It is revoked; an import brings it back': 'Preklicana je; obnovite jo lahko z uvozom',
  'Update it, or take another id': 'Spremenite jo ali izberite drugo oznako',
  'There is already a station {0}': 'Postaja {0} že obstaja',
  "follows a decision's dates. Change those dates instead": 'izhaja iz datumov odločbe. Namesto tega spremenite datume',
  'is a determination, and by Article 5 only another one changes a legal area. Annul one that was entered in error':
    'gre za določitev, določeno območje pa po 5. členu spremeni le nova določitev. Pomotoma vneseno določitev razveljavite',
  'is an adoption, and by Article 5 only a determination changes a legal area. Annul one that was entered in error':
    'gre za prevzem, določeno območje pa po 5. členu spremeni le določitev. Pomotoma vneseni prevzem razveljavite',
  'is an annulment. Determine or adopt the area again instead':
    'gre za razveljavitev. Namesto tega območje znova določite ali prevzemite',
  'is a change of the terrain or the method. Start the services with the earlier ones instead':
    'gre za spremembo prostorskih podatkov ali metode. Namesto tega storitve zaženite s prejšnjimi',
  'only queued a job again, and changed no station': 'le znova je sprožil izračun in ni spremenil nobene postaje',
  'Entry {0} cannot be undone: it {1}': 'Zapisa {0:number} ni mogoče razveljaviti: {1:phrase}',
  '{0} (entry {1})': '{0} (zapis {1})',
  'Entry {0} cannot be undone. Changed since its write: {1}':
    'Zapisa {0:number} ni mogoče razveljaviti. Pozneje spremenjeno: {1:terms}',
  'An import may have {0} stations and {1} MiB. Split it':
    'Uvoz presega največje število postaj ({0:number}) ali velikost {1:number} MiB. Razdelite ga',
  'The first message of an import': 'Prvo sporočilo uvoza',
  'entry_count is {0}, but {1} entries arrived. Nothing was imported':
    'entry_count je {0:number}, število prejetih vnosov pa {1:number}. Nič ni bilo uvoženo',
};
