/** Adopting areas. */
export const ADOPTION = {
  "the Shapefile's .shp file is missing. Choose all its files together":
    'manjka datoteka .shp. Izberite vse datoteke zapisa Shapefile hkrati',
  'only one file of areas can be adopted at a time': 'naenkrat je mogoče prevzeti le eno datoteko z območji',
  'This needs the role determiner': 'Za to potrebujete vlogo »determiner«',
  'The upload has {0} bytes, but its files should have {1}':
    'Naloženih je {0:number} B, datoteke pa bi morale imeti {1:number} B',
  'Two of the files have the same name': 'Dve datoteki imata isto ime',
  'To adopt areas, the registry needs the terrain and contour services':
    'Za prevzem območij register potrebuje storitvi za prostorske podatke in za konture',
  'The areas of an adoption may take {0} MiB in the register. Split it':
    'Območja enega prevzema smejo v registru zasesti največ {0:number} MiB. Prevzem razdelite',
  'it needs polygons whose rings are closed and have three points or more, in D96/TM':
    'potrebni so poligoni v D96/TM s sklenjenimi obroči, ki imajo vsaj tri točke',
  'its decision number must be one line of at most {0} characters':
    'številka odločbe mora biti v eni vrstici, število znakov pa največ {0:number}',
  'it gives {0} the decision {1}, but {2} gives {3}':
    'za postajo {0} je tu navedena odločba {1}, drugje ({2:place}) pa {3}',
  '{0} has no decision number, here or in the register. Enter it in the register, or name the field that has it':
    'postaja {0} nima številke odločbe ne tu ne v registru. Vpišite jo v register ali izberite polje, v katerem je',
  'the area of {0} holds the centre of no cell of the territory':
    'v območju postaje {0} ni središča nobene celice ozemlja',
  'the area is far from the transmitter of {0}, {1} km away. Check the station and the coordinate system':
    'območje je daleč od oddajnika postaje {0}, oddaljeno je {1:number} km. Preverite postajo in koordinatni sistem',
  'The first message of an adoption': 'Prvo sporočilo prevzema',
  'A part before one that continues': 'Del pred nadaljevanjem',
  "the station's area has more than the limit of 2 million points. Simplify it":
    'območje postaje presega omejitev 2 milijonov točk. Poenostavite ga',
  'part_count is {0}, but {1} parts arrived. Nothing was adopted':
    'part_count je {0:number}, število prejetih delov pa {1:number}. Nič ni bilo prevzeto',
  'An adoption needs at least one area': 'Za prevzem je potrebno vsaj eno območje',
  'An adoption may have 5,000 stations, 500,000 features and 20 million points. Split it':
    'Prevzem sme obsegati največ 5000 postaj, 500.000 objektov in 20 milijonov točk. Razdelite ga',
  'The features of {0} do not follow each other': 'Objekti postaje {0} si ne sledijo zaporedoma',
  'a ring of {0} crosses itself at {1}. Mend it in a GIS':
    'obroč območja postaje {0} seka samega sebe pri {1}. Popravite ga v programu GIS',
  'two rings of one polygon of {0} cross each other at {1}. Mend them in a GIS':
    'dva obroča istega poligona postaje {0} se sekata pri {1}. Popravite ju v programu GIS',
  'its rings cross in more places than these': 'obroči se sekajo še na drugih mestih',
  '{0} is revoked, so it can have no legal area': 'Postaja {0} je preklicana, zato ne more imeti določenega območja',
  'The decision of {0} has expired, so it can have no legal area':
    'Odločba postaje {0} je prenehala veljati, zato postaja ne more imeti določenega območja',
  '{0} is a foreign station, so it can have no legal area':
    'Postaja {0} je tuja, zato ne more imeti določenega območja',
  '{0} already has a legal area, by decision {1}. If that was entered in error, annul it first':
    'Postaja {0} že ima območje, določeno z odločbo {1}. Če je bilo vneseno pomotoma, določitev najprej razveljavite',
  'The evaluation of {0} is not current. Wait until it has been evaluated again':
    'Izračun postaje {0} ni ažuren. Počakajte na nov izračun',
  'The evaluation of {0} is not current, and its job is parked. Retry the job':
    'Izračun postaje {0} ni ažuren, novi pa ni uspel. Ponovite izračun',
  'it has no field {0}. Its fields are: {1}': 'polja {0} ni. Polja v datoteki: {1:list}',
  'no field holds the id of a station in the register. Name one with --id-field. Its fields are: {0}':
    'v nobenem polju ni oznake postaje iz registra. Izberite polje z oznako (--id-field). Polja v datoteki: {0:list}',
  'several fields hold ids of stations: {0}. Name one with --id-field':
    'oznake postaj so v več poljih: {0:list}. Izberite eno (--id-field)',
  'its lines have more than the limit of 500,000 points. Save them as polygons':
    'linije presegajo omejitev 500.000 točk. Shranite jih kot poligone',
  'its polygon has too many edges side by side to be checked. Simplify it':
    'poligon ima preveč robov drugega ob drugem, da bi ga bilo mogoče preveriti. Poenostavite ga',
  'the outlines of {0} cross, so its features were joined, and none is a hole in another':
    'obrisi postaje {0} se sekajo, zato so njeni objekti združeni in nobeden ni vrzel v drugem',
  'it names no station in the field {0}': 'v polju {0} ni navedena nobena postaja',
  'its lines were read as the outlines of areas. One within another of its station is a hole':
    'linije so prebrane kot obrisi območij. Obris znotraj drugega obrisa iste postaje je vrzel',
  'a station with nothing in the field {0} takes its number from the register':
    'za postajo s praznim poljem {0} se uporabi številka odločbe iz registra',
  'it has no polygons and no closed lines': 'v datoteki ni ne poligonov ne sklenjenih linij',
  'features with no polygon and no line were passed over: {0}':
    'objekti brez poligona in linije so izpuščeni: {0:list}',
  'its polygon is empty, or on another continent': 'poligon je prazen ali pa leži na drugi celini',
  '{0} has both polygons and lines. They were joined, and no line is a hole in a polygon':
    'postaja {0} ima poligone in linije. Združeni so, nobena linija pa ni vrzel v poligonu',
};
