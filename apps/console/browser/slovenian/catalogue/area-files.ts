/** GeoJSON, Shapefile, GeoPackage and KML, and their coordinate systems. */
export const AREA_FILES = {
  'D96/TM (EPSG:3794), D48/GK (EPSG:3912), WGS 84 (EPSG:4326), UTM 32N to 34N, LAEA Europe (EPSG:3035), Web Mercator (EPSG:3857), or a national grid of Austria, Croatia, Hungary or Italy':
    'D96/TM (EPSG:3794), D48/GK (EPSG:3912), WGS 84 (EPSG:4326), UTM od 32N do 34N, LAEA Europe (EPSG:3035), Web Mercator (EPSG:3857) ali državni sistem Avstrije, Hrvaške, Madžarske ali Italije',
  'The input': 'Vhodni podatki',
  'its coordinate system (CRS), {0}, is not supported. Use {1}. If the file states the wrong one, give --override-crs FILE=EPSG:CODE':
    'koordinatni sistem ({0:terms}) ni podprt. Uporabite {1:phrase}. Če datoteka navaja napačnega, izberite pravega (--override-crs DATOTEKA=EPSG:KODA)',
  'which is not given as an EPSG code or well-known text': 'ni podan ne s kodo EPSG ne v zapisu WKT',
  'its coordinate system is nested deeper than the limit of {0} levels':
    'zapis koordinatnega sistema presega največjo globino gnezdenja ({0:number})',
  'it is cut short or damaged': 'datoteka je nepopolna ali poškodovana',
  'it is damaged: its fields do not fit its records': 'datoteka je poškodovana: polja se ne ujemajo z zapisi',
  'its .cpg file names the encoding {0}, which is not known': 'datoteka .cpg navaja kodiranje {0}, ki ni znano',
  'one ring': 'en obroč',
  '{0} rings. A ring within another is a hole': 'obroče (skupaj {0:number}). Obroč znotraj drugega je vrzel',
  'it has lines and no polygons, so the lines were joined into {0}':
    'datoteka ima le linije in nobenega poligona, zato so linije povezane v {0:phrase}',
  'feature {0}': 'objekt {0:number}',
  'Save it in WGS 84, or name its system in a "crs" member, such as EPSG:3794':
    'Shranite jo v WGS 84 ali navedite sistem v članu "crs", na primer EPSG:3794',
  '{0} is not a type of GeoJSON': '{0} ni vrsta objekta GeoJSON',
  'it has no "type"': 'manjka "type"',
  'position {0} is not a pair of numbers, such as [14.5, 46.05]': 'lega {0:number} ni par števil, kot je [14.5, 46.05]',
  'GeoJSON has an object here, in braces': 'GeoJSON tu zahteva objekt v zavitih oklepajih',
  'GeoJSON has a list here, in square brackets': 'GeoJSON tu zahteva seznam v oglatih oklepajih',
  'it is damaged, or is not a GeoPackage of features: {0}':
    'datoteka je poškodovana ali pa ni GeoPackage z objekti: {0:detail}',
  'Assign its coordinate system in a GIS and save it again':
    'V programu GIS ji določite koordinatni sistem in jo znova shranite',
  'its geometry is damaged': 'geometrija je poškodovana',
  'Mend the lines in a GIS, or save the area as polygons':
    'Linije popravite v programu GIS ali pa območje shranite kot poligone',
  'its line runs back over itself': 'linija se vrača sama po sebi',
  'the lines branch or repeat at {0}, so it is not certain which side is inside':
    'linije se pri {0} razvejijo ali ponovijo, zato ni jasno, katera stran je notranja',
  'the lines do not close: one ends at {0}, where no other does':
    'linije niso sklenjene: ena se konča pri {0}, kjer se ne konča nobena druga',
  'KML must be in WGS 84': 'KML mora biti v WGS 84',
  'it links to another file, which is not read. Save all its placemarks in one file':
    'datoteka se sklicuje na drugo, ki se ne prebere. Vse objekte shranite v eno datoteko',
  'it holds {0} KML files, and not one. Unpack it and name the file':
    'število datotek KML v arhivu je {0:number}, ne 1. Arhiv razširite in izberite datoteko',
  'it unpacks to more than the limit of {0} MiB': 'razširjena vsebina je večja od dovoljenih {0:number} MiB',
  'it holds 2 KML files, and not one. Unpack it and name the file':
    'v arhivu sta dve datoteki KML, ne ena. Arhiv razširite in izberite datoteko',
  '{0} is not a longitude and a latitude, such as 14.5,46.05':
    '{0} ni par zemljepisne dolžine in širine, kot je 14.5,46.05',
  'it holds no layer of features': 'v datoteki ni nobenega sloja z objekti',
  'several layers are named "{0}"': 'več slojev ima ime "{0}"',
  'it holds several layers': 'datoteka ima več slojev',
  'it has no layer "{0}", but has': 'sloja "{0}" ni, na voljo pa so',
  '{0}: {1}. Name one, as in {2}#{3}': '{0:phrase}: {1}. Navedite enega, na primer {2}#{3}',
  'it has more than the limit of 2 million features': 'datoteka presega omejitev 2 milijonov objektov',
  'its geometry is nested more than {0} deep': 'geometrija presega največjo globino gnezdenja ({0:number})',
  'it has more than the limit of 20 million points': 'datoteka presega omejitev 20 milijonov točk',
  'a longitude and a latitude': 'par zemljepisne dolžine in širine',
  'a place in EPSG:{0}': 'lega v EPSG:{0}',
  '{0}, {1} is not {2}': '{0}, {1} ni {2:phrase}',
  '{0}, and the file names no coordinate system. {1}, or give --override-crs FILE=EPSG:CODE':
    '{0:phrase}, datoteka pa ne navaja koordinatnega sistema. {1:phrase} ali pa sistem izberite sami (--override-crs DATOTEKA=EPSG:KODA)',
  'a ring of its polygon has fewer than three points': 'obroč poligona ima manj kot tri točke',
  '{0}, {1} is too far away to be put in D96/TM': 'lega {0}, {1} je predaleč za pretvorbo v D96/TM',
  'it is not among the uploaded files': 'te datoteke ni med naloženimi',
  'it is not UTF-8, and was read as {0}. If names look wrong, save it as UTF-8':
    'datoteka ni v UTF-8 in je prebrana kot {0}. Če so imena videti napačna, jo shranite v UTF-8',
  'it is not GeoJSON, a Shapefile, a GeoPackage or KML': 'datoteka ni GeoJSON, Shapefile, GeoPackage ali KML',
  'some of its changes are still in {0}-wal. Close it in the program that edits it':
    'nekatere spremembe so še v datoteki {0}-wal. Datoteko zaprite v programu, ki jo ureja',
  'it is a part of a Shapefile. Name the .shp file': 'to je le del zapisa Shapefile. Izberite datoteko .shp',
  'the zip holds no Shapefile. Unpack it and name the file':
    'v arhivu ZIP ni zapisa Shapefile. Arhiv razširite in izberite datoteko',
  'it has {0} shapes, but its .dbf file has {1} records':
    'število likov je {0:number}, število zapisov v datoteki .dbf pa {1:number}',
  'Put its .prj file beside it': 'Priložite njeno datoteko .prj',
  'it is not a Shapefile': 'datoteka ni Shapefile',
  'shape type {0} is not supported. Save the layer as polygons or points':
    'vrsta lika {0:number} ni podprta. Sloj shranite kot poligone ali točke',
  'geometry type {0} is not supported. Save curves as plain polygons':
    'vrsta geometrije {0:number} ni podprta. Krivulje shranite kot navadne poligone',
  'its XML is nested deeper than the limit of {0} levels': 'XML presega največjo globino gnezdenja ({0:number})',
  'its XML is damaged at column {0}': 'XML je poškodovan v stolpcu {0:number}',
  'the file is cut short': 'datoteka je nepopolna',
};
