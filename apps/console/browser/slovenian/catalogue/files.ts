/** Text, JSON, tables and workbooks. */
export const FILES = {
  'there is no such file': 'te datoteke ni',
  'permission is denied': 'dostop je zavrnjen',
  'it is a folder, not a file': 'to je mapa, ne datoteka',
  'a part of its path is a file, not a folder': 'del poti je datoteka, ne mapa',
  'the disk is full': 'disk je poln',
  'the file system is read-only': 'datotečni sistem je samo za branje',
  'cannot {0} it: {1}': '{0:phrase} ni mogoče: {1:detail}',
  'it is larger than the limit of {0} MiB': 'datoteka je večja od dovoljenih {0:number} MiB',
  'it is not a text file, or it is UTF-32. Save it as UTF-8':
    'datoteka ni besedilna ali pa je v kodiranju UTF-32. Shranite jo v UTF-8',
  'the encoding "{0}" is not known': 'kodiranje "{0}" ni znano',
  'it is not valid {0}. It may be damaged or cut short':
    'vsebina ni veljaven zapis {0}. Datoteka je morda poškodovana ali nepopolna',
  'it mixes UTF-8 with bytes of another encoding. Type it again':
    'UTF-8 je pomešan z bajti drugega kodiranja. Vrstico vpišite znova',
  'it is not valid JSON: {0}': 'vsebina ni veljaven JSON: {0:detail}',
  'it is nested deeper than the limit of {0} levels': 'vsebina presega največjo globino gnezdenja ({0:number})',
  'it has more than the limit of {0} lists and objects':
    'vsebina presega največje število seznamov in objektov ({0:number})',
  'a list or object has more than the limit of {0} items':
    'seznam ali objekt presega največje število elementov ({0:number})',
  'it has more than the limit of {0} values': 'vsebina presega največje število vrednosti ({0:number})',
  'Did you mean {0}?': 'Ste morda mislili: {0:list}?',
  'it is empty': 'datoteka je prazna',
  'it has more than the limit of {0} cells': 'datoteka presega največje število celic ({0:number})',
  'it has more than the limit of {0} columns': 'preseženo je največje število stolpcev ({0:number})',
  'it has more than the limit of {0} rows': 'datoteka presega največje število vrstic ({0:number})',
  'and {0} more': 'in še {0:number}',
  'a quotation mark opens a cell, and none closes it before the next cell':
    'narekovaj odpira celico, pred naslednjo celico pa je noben ne zapre',
  'it has {0} cells, but there are {1} headings':
    'število celic je {0:number}, število naslovov stolpcev pa {1:number}',
  'cells that are missing at the end are read as empty': 'celice, ki manjkajo na koncu, se štejejo za prazne',
  '{0} The file may be cut short': '{0:sentence} Datoteka je morda nepopolna',
  'a decimal comma or a comma in a name': 'decimalno vejico ali vejico v imenu',
  'the separator': 'ločilo stolpcev',
  '{0} A cell with {1} needs quotation marks around it':
    '{0:sentence} Celica, ki vsebuje {1:phrase}, mora biti v narekovajih',
  'it has more than the limit of {0} stations': 'datoteka presega največje število postaj ({0:number})',
  'it is not an object with the fields of a station': 'to ni objekt s polji postaje',
  'it has more than the limit of {0} fields': 'datoteka presega največje število polj ({0:number})',
  'station {0}': 'postaja {0:number}',
  "a literal row has only Doseg's own columns, and {0} is none of them":
    'dobesedna vrstica ima lahko le Dosegove lastne stolpce, {0} pa ni med njimi',
  'the literal row': 'dobesedna vrstica',
  'the text of a literal row stands in quotation marks, and {0} does not':
    'besedilo v dobesedni vrstici mora biti v narekovajih, {0} pa ni',
  'it has more than the limit of {0} lines': 'datoteka presega največje število vrstic ({0:number})',
  'it is not UTF-8, and is read as {0}. If names look wrong, give --encoding':
    'datoteka ni v UTF-8 in je prebrana kot {0}. Če so imena videti napačna, izberite kodiranje (--encoding)',
  'it is JSON, XML or a web page. Save the {0}s as CSV or XLSX':
    'datoteka je JSON, XML ali spletna stran, pričakovana pa je tabela, v kateri je vsaka vrstica ena {0:phrase}. Shranite jo kot CSV ali XLSX',
  'it is XML or a web page. Save the register as XLSX or CSV':
    'datoteka je XML ali spletna stran. Register shranite kot XLSX ali CSV',
  '{0} is a remark, not a {1}, and is left out': '{0} je opomba, ne {1:phrase}, zato je vrstica izpuščena',
  'it has no sheet {0}, only {1}': 'delovnega lista {0} ni, na voljo so le: {1:list}',
  'the sheets {0} each hold {1}s. Choose one with --sheet':
    'podatki ({1:phrase}) so na več delovnih listih: {0:list}. Izberite enega (--sheet)',
  'only the sheet {0} is read': 'prebran je le delovni list {0}',
  'the workbook is damaged or cut short': 'delovni zvezek je poškodovan ali nepopoln',
  'the workbook has a password. Save it without one': 'delovni zvezek je zaščiten z geslom. Shranite ga brez gesla',
  'unpacked, it is larger than the limit of {0} MiB': 'razširjena vsebina je večja od dovoljenih {0:number} MiB',
  'it is a ZIP archive, but not an XLSX or ODS workbook. Save the register as one of those, or as CSV':
    'datoteka je arhiv ZIP, ni pa delovni zvezek XLSX ali ODS. Register shranite v eni od teh oblik ali kot CSV',
  'reading it takes more than the limit of {0}. Save the register as CSV':
    'branje presega omejitev {0}. Register shranite kot CSV',
  'it has more than the limit of {0}': 'datoteka presega največje {0:phrase}',
  '{0} cells': 'število celic ({0:number})',
  '{0} columns': 'število stolpcev ({0:number})',
  '{0} rows': 'število vrstic ({0:number})',
};
