/** The calculations and their inputs. */
export const CALCULATIONS = {
  'A request message': 'Sporočilo zahteve',
  'row {0}, column {1}': 'vrstica {0:number}, stolpec {1:number}',
  '{0}.cells, {1}: {2} is not a verdict (0–3)': '{0}.cells, {1:phrase}: {2:number} ni veljaven rezultat celice (0–3)',
  'has more than the limit of {0} cells': 'presega največje število celic ({0:number})',
  '{0} belongs in the first part only': '{0} sodi le v prvi del',
  'a part has both cells and runs': 'del vsebuje tako polje cells kot polje runs',
  '{0}.runs has a run of no cells': '{0}.runs vsebuje niz brez celic',
  '{0}.cells: {1} cells were sent for a grid of {2} × {3}':
    '{0}.cells: število poslanih celic je {1:number}, mreža pa meri {2:number} × {3:number}',
  'The verdicts of {0}': 'Rezultati po celicah postaje {0}',
  'The stored cells of {0} do not match their hash. Run doseg verify':
    'Shranjene celice postaje {0} se ne ujemajo s svojo zgoščeno vrednostjo. Zaženite doseg verify',
  'The job ran out of time while a service did not answer':
    'Čas za izračun je potekel, ker se ena od storitev ni odzivala',
  'revision {0}, and this release has {1}': 'različica {0:number}, ta izdaja pa ima različico {1:number}',
  'The register is evaluated with calculation {0}': 'Register uporablja drug izračun: {0:phrase}',
  'The job names no station': 'Naročilo izračuna ne navaja postaje',
  'scenario.others has {0} stations, and the limit is {1}':
    'Število postaj v scenario.others je {0:number}, dovoljeno pa največ {1:number}',
  'scenario.others has the id {0} twice': 'Oznaka {0} je v scenario.others dvakrat',
  'The receivers have {0} paths, and the limit is {1}':
    'Število poti do sprejemnikov je {0:number}, dovoljeno pa največ {1:number}',
  'receivers[{0}].station_indices must stay below {1}':
    'Vrednosti receivers[{0}].station_indices morajo biti manjše od {1:number}',
  '{0} is over 1,000 km from the cell': 'Postaja {0} je od celice oddaljena več kot 1000 km',
  'The cell is outside the terrain': 'Celica je zunaj modela višin',
  'The cell has no terrain': 'Celica nima podatka o višini',
  'blocks[{0}] is outside the terrain': 'Blok blocks[{0}] je zunaj modela višin',
  'Some of the cells are outside the terrain': 'Nekatere celice so zunaj modela višin',
  '{0} is not an FM station': '{0} ni postaja FM',
  'floor_dbuvm is not a number': 'floor_dbuvm ni število',
  '{0}.floors_dbuvm needs one number for each cell': '{0}.floors_dbuvm potrebuje po eno število za vsako celico',
  'cells needs a column and a row for each of 1 to {0} cells':
    'cells potrebuje stolpec in vrstico vsake celice, njihovo število pa mora biti od 1 do {0:number}',
  'The terrain service left out the ground of a tile':
    'Storitev za prostorske podatke ni poslala lastnosti tal za enega od listov',
  'sources is empty': 'Seznam sources je prazen',
  '{0} is not a medium-wave station': '{0} ni srednjevalovna postaja',
  '{0} is silent by night': 'Postaja {0} ponoči ne oddaja',
  'one of ground_wave and sky_wave is required': 'navesti je treba ground_wave ali sky_wave',
  '{0} is more than {1} km from the middle of the terrain':
    'Postaja {0} je od sredine modela višin oddaljena več kot {1:number} km',
  'cell ({0}, {1}) is outside the grid': 'celica ({0:number}, {1:number}) je zunaj mreže',
  'blocks[{0}] is outside the grid': 'Blok blocks[{0}] je zunaj mreže',
  'window has no cell of the grid': 'Okno window ne vsebuje nobene celice mreže',
  'blocks is empty': 'Seznam blocks je prazen',
  'blocks must differ, and lie within a square of {0} × {1} blocks':
    'Bloki v seznamu blocks morajo biti različni in ležati v kvadratu velikosti {0:number} × {1:number}',
  '{0} has {1} entries, and the limit is {2}': 'Število vnosov v {0} je {1:number}, dovoljeno pa največ {2:number}',
  '{0} must rise, and stay below 16384': 'Vrednosti v {0} morajo naraščati in biti manjše od 16384',
  'tiles has {0}, over the limit of {1}': 'Število listov v tiles je {0:number}, dovoljeno pa največ {1:number}',
  'Tile ({0}, {1}) is over {2} km from the grid':
    'List ({0:number}, {1:number}) je od mreže oddaljen več kot {2:number} km',
  'Tile ({0}, {1}) is more than {2} km outside the grid':
    'List ({0:number}, {1:number}) je več kot {2:number} km zunaj mreže',
  'The raster is too ragged to trace: its rows break into more than {0} stretches':
    'Raster je preveč razdrobljen za izris konture: število odsekov v njegovih vrsticah presega {0:number}',
  'Station {0} has a power of 0 kW, so it has no field to explain':
    'Postaja {0} ima moč 0 kW, zato ni polja, ki bi ga bilo mogoče pojasniti',
  'Nothing is covered: the decision has the area determined by night, when the station is silent':
    'Območja pokrivanja ni: po odločbi se določa za nočni čas, ko postaja ne oddaja',
  'Station {0} is silent by night, so it has no field then. Set its period to day':
    'Postaja {0} ponoči ne oddaja, zato takrat nima polja. Njen oddajni čas nastavite na dnevni',
  'Station {0}': 'Postaja {0}',
  'Its latitude and longitude look swapped: the other way round it is inside':
    'Zemljepisna širina in dolžina sta videti zamenjani: v obratnem vrstnem redu je lega znotraj modela',
  'Check its coordinates, or use terrain that includes it':
    'Preverite koordinate ali uporabite model višin, ki to lego zajema',
  '{0} at latitude {1}, longitude {2} is outside the terrain':
    '{0:phrase} na zemljepisni širini {1:number} in dolžini {2:number} je zunaj modela višin',
  '{0} is not a value of {1}': '{0} ni vrednost vrste {1}',
  'The judged area arrived incomplete': 'Izračunano območje ni prispelo v celoti',
  '{0} has {1} bytes, which is no multiple of {2}': '{0} obsega {1:number} B, kar ni večkratnik števila {2:number}',
  'the counts of rings and points do not match the coordinates': 'število obročev in točk se ne ujema s koordinatami',
  'one of fm and mf is required': 'navesti je treba fm ali mf',
  'an {0} station': 'postaje {0:terms}',
  'a station with neither fm nor mf': 'postaje brez fm in mf',
  '{0} is not a field of {1}. It has {2}': '{0} ni polje {1:phrase}. Njena polja: {2}',
  'The terrain service sent a broken tile': 'Storitev za prostorske podatke je poslala poškodovan list',
  'The propagation service is of an earlier release': 'Storitev za razširjanje valov je iz starejše izdaje',
  'dataset_id is required. TerrainService.GetDataset gives it':
    'Podatek dataset_id je obvezen. Vrne ga TerrainService.GetDataset',
  'The terrain service left out tile {0}': 'Storitev za prostorske podatke ni poslala lista {0}',
};
