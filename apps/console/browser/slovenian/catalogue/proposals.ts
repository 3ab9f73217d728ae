/** What-if, scans, fitted patterns, studies and programmes. */
export const PROPOSALS = {
  'A study may have {0} options. Remove one first':
    'Študija ima že največje dovoljeno število različic ({0:number}). Najprej eno odstranite',
  'a proposal adds or changes stations, and suppresses none':
    'predlog postaje dodaja ali spreminja, ukiniti pa jih ne more',
  'it has {0} stations, and an option may have {1}':
    'število postaj je {0:number}, v eni različici pa jih je lahko največ {1:number}',
  'is required': 'podatek je obvezen',
  'is empty': 'ne sme biti prazno',
  'has more than {0} stations': 'presega največje število postaj ({0:number})',
  'A test point': 'Testna točka',
  'There is already a station {0}. Give the new one another id, or take that one from the register to change it':
    'Postaja {0} že obstaja. Novi dajte drugo oznako ali pa obstoječo vzemite iz registra in jo spremenite',
  'The artifact {0}': 'Shranjeni rezultat {0}',
  'There are {0} test points, and the limit is {1}':
    'Število testnih točk je {0:number}, dovoljeno pa največ {1:number}',
  '{0} is a medium-wave station, and only FM can be fitted: Article 3 sums the interferers. Try powers and patterns with what-if':
    'Postaja {0} je srednjevalovna, prilagoditi pa je mogoče le postajo FM, ker se po 3. členu motilni signali seštevajo. Moči in diagrame preizkusite na strani Kaj če',
  '{0} asks for 0 kW, so there is nothing to fit': 'Za postajo {0} je zaprošena moč 0 kW, zato ni česa prilagoditi',
  "The register's dataset has no population, so inhabited cells cannot be told from others":
    'V prostorskih podatkih registra ni prebivalstva, zato naseljenih celic ni mogoče ločiti od drugih',
  'The territory spans {0} cells, and programmes are counted in at most {1}. Start the services with a smaller --territory':
    'Število celic ozemlja je {0:number}, za štetje programov pa je dovoljeno največ {1:number}. Storitve zaženite z manjšim ozemljem (--territory)',
  'No station has one yet. Give it in the column {0}': 'Tega podatka še nima nobena postaja. Vpišite ga v stolpec {0}',
  'The register has {0}': 'V registru so: {0:list}',
  'No station in force has the {0} {1}': 'Med veljavnimi postajami ni nobene, katere {0:terms} je {1}',
  'There is no station {0} in force': 'Med veljavnimi postajami ni postaje {0}',
  'Give at most {0} names, not {1}': 'Število imen je lahko največ {0:number}, ne {1:number}',
  'A name has at most {0} characters': 'Ime presega največje število znakov ({0:number})',
  'Name the stations to count together': 'Navedite postaje, ki naj se štejejo skupaj',
  'Name the programmes or holders whose cells are wanted': 'Navedite programe ali imetnike, katerih celice želite',
  'The territory is too large to count, so the net loss of these programmes was not examined: {0}':
    'Ozemlje je preveliko za štetje, zato neto izguba teh programov ni bila preverjena: {0:list}',
  'The register has no dataset and method yet. Try again in a moment':
    'Register še nima prostorskih podatkov in metode. Poskusite znova čez nekaj trenutkov',
  'These stations cannot be evaluated, and were left out: {0}':
    'Postaje, za katere pokrivanja ni mogoče izračunati, so izpuščene: {0:list}',
  'These stations start later, and were not counted as interferers: {0}':
    'Postaje, katerih odločba začne veljati pozneje, niso upoštevane kot izvor motenj: {0:list}',
  'The start of the scan': 'Začetek pregleda frekvenc',
  'The end of the scan': 'Konec pregleda frekvenc',
  'The scan ends at {0}, below its start at {1}':
    'Pregled frekvenc se konča pri {0:number}, kar je pod njegovim začetkom pri {1:number}',
  'The step of the scan must be above 0': 'Korak pregleda frekvenc mora biti večji od 0',
  'The scan has {0} frequencies, and may have {1}. Take a wider step':
    'Število frekvenc v pregledu je {0:number}, dovoljeno pa največ {1:number}. Izberite večji korak',
  '{0} has the country {1}. Only a Slovenian station is evaluated':
    'Država postaje {0} je {1}. Pokrivanje se računa le za slovenske postaje',
  'The register has no station {0}': 'V registru ni postaje {0}',
  'The station {0} is listed twice': 'Postaja {0} je navedena dvakrat',
  'exact_count is above {0}': 'exact_count je večji od {0:number}',
  'A proposal has from 1 to {0} stations, not {1}':
    'Število postaj v predlogu mora biti od 1 do {0:number}, ne {1:number}',
  'The proposal has two stations with the id {0}': 'V predlogu sta dve postaji z oznako {0}',
  'has two stations with one id': 'vsebuje dve postaji z isto oznako',
  'has more than {0} options': 'presega največje število različic ({0:number})',
  'has an option without a label': 'vsebuje različico brez imena',
  'has two options with one label': 'vsebuje dve različici z istim imenom',
  'has more than {0} points': 'presega največje število točk ({0:number})',
  'A study may have {0} KiB. Remove some options, or use coarser patterns':
    'Študija sme obsegati največ {0:number} KiB. Odstranite nekaj različic ali uporabite manj podrobne diagrame',
  'There is already a study named "{0}". Take another name': 'Študija z imenom "{0}" že obstaja. Izberite drugo ime',
  'There is no study "{0}". It may have been deleted': 'Študije "{0}" ni. Morda je bila izbrisana',
  'The study "{0}" has been saved by {1} since it was read. Open it again':
    'Študijo "{0}" je medtem shranil nekdo drug: {1:actor}. Odprite jo znova',
  'At most {0} studies are kept. Delete some first':
    'Doseženo je največje število shranjenih študij ({0:number}). Najprej jih nekaj izbrišite',
  'it has more than the limit of {0} test points': 'datoteka presega največje število testnih točk ({0:number})',
  'it holds no test points': 'v datoteki ni testnih točk',
  "station's id": 'oznaka postaje',
  'the register has no FM station {0}': 'v registru ni postaje FM {0}',
  'the point is over {0} km from {1}. Are its coordinates swapped?':
    'točka je več kot {0:number} km od postaje {1}. Sta koordinati zamenjani?',
};
