/** Sites and their coordinates in a file of stations. */
export const POSITIONS = {
  '{0} lies far from Slovenia. Are easting and northing swapped?':
    'lega {0} je daleč od Slovenije. Sta vzhodna in severna koordinata zamenjani?',
  '{0} is not a place in metres of D96/TM or D48/GK. Name any other grid in a crs column':
    '{0} ni lega v metrih v D96/TM ali D48/GK. Drug koordinatni sistem navedite v stolpcu crs',
  'either of {0} may be the easting. Name the columns easting and northing':
    'vzhodna koordinata je lahko katera koli od {0}. Stolpca poimenujte easting in northing',
  '{0} lies outside the area of EPSG:{1}. Are easting and northing swapped?':
    'lega {0} je zunaj območja sistema EPSG:{1}. Sta vzhodna in severna koordinata zamenjani?',
  '{0} is not a place in central Europe in metres of EPSG:{1}':
    '{0} ni lega v srednji Evropi v metrih sistema EPSG:{1}',
  "write D96/TM, D48/GK, WGS 84, or the EPSG code of a neighbour's grid":
    'vpišite D96/TM, D48/GK, WGS 84 ali kodo EPSG sistema sosednje države',
  '{0} is not a known system: {1}': '{0} ni znan koordinatni sistem: {1:phrase}',
  'the coordinates are said to be in both {0} and {1}': 'za koordinate sta navedena dva sistema, {0} in {1}',
  'X and Y may be in D96/TM or in D48/GK, which lie 600 m apart. Say which with --station-crs d96 or --station-crs d48':
    'X in Y sta lahko v D96/TM ali v D48/GK, ki sta 600 m narazen. Izberite z --station-crs d96 ali --station-crs d48',
  'eastings and northings are read as D96/TM. For D48/GK, give --station-crs d48':
    'vzhodne in severne koordinate so prebrane v D96/TM. Za D48/GK navedite --station-crs d48',
  '46.1272, 46°07\'38"N or +460738': '46,1272, 46°07\'38"N ali +460738',
  '14.5864, 14°35\'11"E or +0143511': '14,5864, 14°35\'11"E ali +0143511',
  'the position 0°, 0° is no real site': 'lega 0°, 0° ni dejanska lokacija',
  'the site is far from Europe. Are its coordinates swapped?': 'lokacija je daleč od Evrope. Sta koordinati zamenjani?',
  '{0} is not a {1}. Write it as {2}, with minutes and seconds below 60':
    '{0} ni {1:phrase}. Zapišite jo kot {2:phrase}, z minutami in sekundami pod 60',
  '{0} is not a pair of coordinates, such as 46.1272, 14.5864 or 014E3511 46N0738':
    '{0} ni par koordinat, kot je 46.1272, 14.5864 ali 014E3511 46N0738',
  'S may be south or sever. Write N, or a minus sign for south':
    'S lahko pomeni sever ali, po angleško, jug. Za sever vpišite N, za jug pa znak minus',
  'degrees are read only in WGS 84, but the row says EPSG:{0}. Give its metres on that grid':
    'stopinje se berejo le v WGS 84, vrstica pa navaja EPSG:{0}. Lego navedite v metrih tega sistema',
  '{0} does not belong to a {1}. Are the coordinates swapped?':
    '{1:phrase} ne more imeti oznake {0}. Sta koordinati zamenjani?',
  'Name a column of metres easting or northing, and one of packed degrees, minutes and seconds {0}_dms':
    'Stolpec z metri poimenujte easting ali northing, stolpec s strnjenimi stopinjami, minutami in sekundami pa {0}_dms',
};
