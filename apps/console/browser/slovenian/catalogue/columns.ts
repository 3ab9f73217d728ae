/** The columns and rows of a file of stations. */
export const COLUMNS = {
  '{0} may be a pattern. If so, give --column {1}': '{0} je morda sevalni diagram. Če je, navedite --column {1}',
  "it may be the vertical polarisation's pattern or the vertical plane's. Say which with {0}":
    'to je lahko diagram navpične polarizacije ali diagram v navpični ravnini. Izberite z {0:list}',
  '{0} runs of columns have these headings. Say what each holds, as in {1}. A run may also hold effective_heights_m':
    'te naslove ima več nizov stolpcev (skupaj {0:number}). Navedite, kaj je v katerem, na primer {1}. Niz lahko vsebuje tudi effective_heights_m',
  'One value for all is --fill {0}=VALUE': 'Isto vrednost za vse določite z --fill {0}=VREDNOST',
  'there is no {0} column. Add {1}, or name the one that holds it with --column {2}=HEADING':
    'manjka stolpec: {0:terms}. Dodajte stolpec {1} ali pa z --column {2}=NASLOV navedite tistega, v katerem je ta podatek',
  'it has its own {0}, so {1} does not apply': 'datoteka ima svoj stolpec {0}, zato se {1} ne uporabi',
  'every station takes {0}, which is not from the file': 'za vse postaje velja {0}, kar ni iz datoteke',
  'no row has the headings of a register, such as id, frequency_mhz, latitude, longitude and erp_kw. It has {0}. Name each column with --column, as in --column id=HEADING':
    'v nobeni vrstici ni naslovov stolpcev registra, kot so id, frequency_mhz, latitude, longitude in erp_kw. Datoteka ima: {0:list}. Vsak stolpec navedite z --column, na primer --column id=NASLOV',
  '--column names the heading {0}, which this file does not have':
    '--column navaja naslov {0}, ki ga v tej datoteki ni',
  'columns that are not read: {0}': 'stolpci, ki se ne preberejo: {0:list}',
  '{0} is read as {1}': 'stolpec {0} je prebran kot {1}',
  '{0} may each be {1}, so none is read. Choose with --column {2}=HEADING':
    'vsak od stolpcev {0:list} je lahko {1}, zato ni prebran nobeden. Izberite z --column {2}=NASLOV',
  'COLUMN=HEADING, such as erp_w=Moč': 'STOLPEC=NASLOV, na primer erp_w=Moč',
  'COLUMN=VALUE, such as country=AT': 'STOLPEC=VREDNOST, na primer country=AT',
  '{0} {1}: write it as {2}': '{0} {1}: zapišite v obliki {2:phrase}',
  'The column comes first: {0}': 'Najprej navedite stolpec: {0}',
  'Columns are named like id, frequency_mhz, latitude, antenna_height_m and erp_w':
    'Imena stolpcev so na primer id, frequency_mhz, latitude, antenna_height_m in erp_w',
  '{0} {1}: {2} is not a column of a register': '{0} {1}: {2} ni stolpec registra',
  'reading stopped at {0} faults': 'branje se je ustavilo, ker je število napak doseglo {0:number}',
  '{0} Likewise {1}': '{0:sentence} Enako: {1:phrase}',
  '{0} does not apply to an {1} station, and changes nothing':
    'stolpec {0} za postajo {1} ne velja in ničesar ne spremeni',
  '{0} replaces the value of both polarisations together, as the file has no column for the other':
    'stolpec {0} nadomesti skupno vrednost obeh polarizacij, ker datoteka za drugo nima stolpca',
  'the register has no {0}. To add it, give its frequency, position and power':
    'v registru ni postaje {0}. Če jo želite dodati, navedite njeno frekvenco, lego in moč',
  'the stored {0}': 'shranjena vrednost {0}',
  '{0} is not a number with a point for decimals, and no unit': '{0} ni število z decimalno piko in brez enote',
  'it holds no stations': 'v datoteki ni postaj',
  '{0} is a duplicate of the id in {1} {2}': 'oznaka {0} je podvojena (prvič: {1:phrase} {2:number})',
  'it is left out, as --skip-station asks': 'postaja je izpuščena, kot zahteva --skip-station',
  'it is taken literally, so --fill does not apply to it': 'vrstica se bere dobesedno, zato --fill zanjo ne velja',
  '{0} has {1} values, which are taken at equal steps round the circle':
    'vrednosti v stolpcu {0} (skupaj {1:number}) so razporejene po krogu v enakih korakih',
};
