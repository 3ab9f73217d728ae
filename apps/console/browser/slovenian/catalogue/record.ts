/** Verification, the chain, backups and the archive of datasets. */
export const RECORD = {
  'This needs the role editor': 'Za to potrebujete vlogo »editor«',
  'The record rests on the dataset {0} ({1})': 'Zapis temelji na prostorskih podatkih {0} ({1})',
  'The calculation has been revised since Doseg {0} made this record, so it may give other numbers, and the hash of the inputs was not compared. Verify with that release to reproduce the record':
    'Odkar je Doseg {0} ustvaril ta zapis, se je izračun spremenil, zato lahko da druge vrednosti, zgoščena vrednost vhodnih podatkov pa ni bila primerjana. Zapis ponovite s tisto izdajo',
  'The registry knows no terrain service. Set DOSEG_TERRAIN_ADDRESS':
    'Register ne pozna storitve za prostorske podatke. Nastavite DOSEG_TERRAIN_ADDRESS',
  'A row is too large for a backup': 'Ena od vrstic je prevelika za varnostno kopijo',
  'The head has over {0} characters. Give only its hash':
    'Zadnji člen verige presega največje število znakov ({0:number}). Vpišite le njegovo zgoščeno vrednost',
  'The head can be read in several ways. Give only its {0} digits':
    'Zadnji člen verige je mogoče prebrati na več načinov. Vpišite le njegove števke (skupaj {0:number})',
  'A head has {0} digits of 0–9 and a–f, but the one given has {1} in a row. Copy all of it from the annex or from "doseg status", and quote it if it has spaces':
    'Zadnji člen verige sestavljajo znaki 0–9 in a–f (skupaj {0:number}), najdaljše njihovo zaporedje v vnosu pa ima dolžino {1:number}. V celoti ga prepišite iz priloge ali iz izpisa "doseg status"; če vsebuje presledke, ga v ukazni vrstici dajte v narekovaje',
  'its artifact "{0}" has been {1}': 'shranjeni rezultat "{0}" je bil {1:terms}',
  'The legal area of {0}': 'Določeno območje postaje {0}',
  'Determination {0}': 'Določitev {0:number}',
  'There is no determination {0}': 'Določitve {0:number} ni',
  'It has no link': 'Člena v verigi ni',
  'Another has been added under its number': 'Pod isto številko je bila dodana še ena',
  'An adopted area has been added to it': 'Naknadno je bilo dodano prevzeto območje',
  'Audit entry {0}: it has no link': 'Zapis {0:number} v revizijski sledi: nima člena v verigi',
  '{0} is refused, since its record has been altered': '{0:phrase}: dostop je zavrnjen, ker je bil zapis spremenjen',
  '"doseg verify --all" lists every fault. Restore the register from a backup that verifies':
    'Vse napake izpiše "doseg verify --all". Register obnovite iz varnostne kopije, ki prestane preverjanje',
  'The head {0} is not in the chain. Unless it is mistyped or that of another register, the chain has been rewritten, cut short, or restored from an earlier backup':
    'Člena {0} v verigi ni. Če ni napačno prepisan ali iz drugega registra, je bila veriga napisana na novo, skrajšana ali obnovljena iz starejše varnostne kopije',
  'the link before it has been deleted': 'prejšnji člen verige je bil izbrisan',
  'its link, or the one before it, has been changed': 'ta ali prejšnji člen verige je bil spremenjen',
  'a determination': 'določitev',
  'determination {0}': 'določitev {0:number}',
  'the entry': 'zapis',
  "the station's revision": 'različica postaje',
  'the basis': 'prostorski podatki ali metoda',
  'the evaluation of {0}': 'izračun ({0:phrase})',
  'the adopted area of {0}': 'prevzeto območje ({0:phrase})',
  'an annulment': 'razveljavitev',
  '{0} has been added': 'naknadno dodano – {0:phrase}',
  '{0} has been changed': 'naknadno spremenjeno – {0:phrase}',
  '{0} has been deleted': 'naknadno izbrisano – {0:phrase}',
  'Audit entry {0}': 'Zapis {0:number} v revizijski sledi',
  'Audit entry {0} ({1})': 'Zapis {0:number} v revizijski sledi ({1})',
  'no {0}': '{0:phrase} ne obstaja',
  'Station {0}: it points to {1}, but the record gives it {2}':
    'Postaja {0}: njeno stanje ({1:phrase}) se ne ujema z zapisom ({2:phrase})',
  "The register's {0} is number {1}, but the chain's is {2}: the end of the chain has been deleted":
    'V registru ima {0:phrase} številko {1:number}, v verigi pa {2:number}: konec verige je bil izbrisan',
  "The register's {0} is number {1}, but the chain's is {2}: the number has been set back":
    'V registru ima {0:phrase} številko {1:number}, v verigi pa {2:number}: številka je bila zmanjšana',
  'it has no link. It has been added, or its link deleted':
    'člena v verigi ni. Zapis je bil dodan naknadno ali pa je bil njegov člen izbrisan',
  'Station {0}: {1}': 'Postaja {0}: {1:phrase}',
  'it has been deleted from the list of stations': 'izbrisana je bila s seznama postaj',
  'it has no revision': 'nima nobene različice',
  'it does not point to its latest revision, {0}': 'ne kaže na svojo zadnjo različico, {0:number}',
  'its band, frequency, country or validity is not that of its revision':
    'njen pas, frekvenca, država ali veljavnost se ne ujema z njeno različico',
  'The backup did not arrive whole. Try again': 'Varnostna kopija ni prispela v celoti. Poskusite znova',
  'The terrain service has no dataset {0} in its archive': 'Storitev za prostorske podatke v arhivu nima podatkov {0}',
  "{0} is not the name of a dataset's file": '{0} ni ime datoteke prostorskih podatkov',
  'Dataset {0} cannot be archived: {1}': 'Prostorskih podatkov {0} ni mogoče arhivirati: {1:detail}',
  'Dataset {0} cannot be archived: it has no manifest':
    'Prostorskih podatkov {0} ni mogoče arhivirati, ker nimajo seznama datotek',
  '{0} Move that folder away first': '{0:sentence} Najprej to mapo premaknite drugam',
  'The archived dataset in {0} is damaged: {1} Restore it from a backup':
    'Arhivirani prostorski podatki v mapi {0} so poškodovani: {1:detail} Obnovite jih iz varnostne kopije',
  'A data file changed while it was being archived. Start again when it is whole':
    'Ena od podatkovnih datotek se je med arhiviranjem spremenila. Začnite znova, ko bo cela',
  'format {0}, coastline {1}': 'oblika zapisa {0}, obalna črta {1}',
  'The dataset in {0} needs the release of Doseg that archived it ({1})':
    'Prostorski podatki v mapi {0} potrebujejo izdajo Dosega, ki jih je arhivirala ({1:phrase})',
  'The terrain service keeps no archive': 'Storitev za prostorske podatke nima arhiva',
  'The terrain service lacks the dataset on disk, or its manifest. Restore its archive, the folder "datasets" under --data, from a backup. Or move away what is left of the dataset\'s folder, and start the service once with the same files':
    'Storitev za prostorske podatke na disku nima teh podatkov ali njihovega seznama datotek. Njen arhiv, mapo "datasets" v mapi --data, obnovite iz varnostne kopije. Lahko pa ostanek mape teh podatkov premaknete drugam in storitev enkrat zaženete z istimi datotekami',
  'Dataset {0} was removed from the archive as it was being opened':
    'Prostorski podatki {0} so bili med odpiranjem odstranjeni iz arhiva',
  'The dataset is read as it was when it was archived. As a new one it would be refused: {0}':
    'Prostorski podatki so prebrani tako kot ob arhiviranju. Kot novi bi bili zavrnjeni: {0:detail}',
  'The terrain service has no dataset {0}, and it keeps no archive of earlier ones':
    'Storitev za prostorske podatke nima podatkov {0}, arhiva prejšnjih pa ne vodi',
};
