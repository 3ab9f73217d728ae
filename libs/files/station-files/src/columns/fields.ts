import type { Kind } from './units';

/**
 * Every column that a register may have: its kind, and its names in English and Slovenian, without units, spaces or
 * accents. Where a file has several names of a text column, the earliest here is read.
 */
export const FIELDS = {
  id: ['text', 'id stationid idpostaje idoddajnika identifier identifikator oznaka oznakapostaje sifra admrefid code'],
  name: [
    'text',
    'name stationname ime imepostaje naziv nazivpostaje station postaja sitename imelokacije oddajnik ' +
      'oddajnatocka site lokacija location',
  ],
  country: ['text', 'country countrycode drzava ctry'],
  band: ['text', 'band pas frekvencnipas'],
  assumed: ['text', 'assumed predpostavljeno'],
  frequency: ['frequency', 'frequency freq f frekvenca frekv frek assignedfrequency oddajnafrekvenca'],

  latitude: ['angle', 'latitude lat sirina zemljepisnasirina geografskasirina geosirina geogrsirina zemsirina gs fi'],
  longitude: [
    'angle',
    'longitude lon long lng dolzina zemljepisnadolzina geografskadolzina geodolzina geogrdolzina zemdolzina gd lambda',
  ],
  latitude_minutes: ['text', 'latitudeminutes latitudemin latmin sirinamin sirinaminute'],
  latitude_seconds: ['text', 'latitudeseconds latitudesec latsec sirinasek sirinasekunde'],
  longitude_minutes: ['text', 'longitudeminutes longitudemin lonmin longmin dolzinamin dolzinaminute'],
  longitude_seconds: ['text', 'longitudeseconds longitudesec lonsec longsec dolzinasek dolzinasekunde'],
  latitude_longitude: ['angle', 'latitudelongitude latlon latlong latlng coordinates koordinate sirinadolzina'],
  longitude_latitude: ['angle', 'longitudelatitude lonlat longlat dolzinasirina'],
  easting: ['coordinate', 'easting east e vzhod koordinatae'],
  northing: ['coordinate', 'northing north n sever koordinatan'],
  x: ['coordinate', 'x koordinatax xkoordinata xcoordinate gkx'],
  y: ['coordinate', 'y koordinatay ykoordinata ycoordinate gky'],
  crs: ['text', 'crs epsg coordinatesystem koordinatnisistem'],

  site_altitude: [
    'length',
    'sitealtitude altitude alt sitealt siteheight siteelevation elevation groundelevation groundlevel altitudeasl ' +
      'sitealtitudeasl nadmorskavisina nadmvisina nadmorskavisinalokacije nadmorskavisinaterena visinalokacije nmv kota',
  ],
  antenna_height: [
    'length',
    'antennaheight antennaheightagl antennaheightaboveground antheight aerialheight aeht inuseaeht heightagl hgtagl ' +
      'agl hant visinaantene visinaantenenadtlemi visinaantenenadterenom visinanadtlemi visant',
  ],
  mast_height: ['length', 'mastheight towerheight visinastolpa visinastebra visinajambora'],
  effective_heights: [
    'length',
    'effectiveheights effectiveheight effheight effhgt heff hef efektivnevisine efektivnavisina efektivnavisinaantene',
  ],

  erp: [
    'power',
    'erp inuseerp effectiveradiatedpower radiatedpower efektivnasevanamoc efektivnaizsevanamoc sevanamoc izsevanamoc mocerp esm',
  ],
  erp_h: ['power', 'erph herp erphor erphorizontal erphorizontalno inuseerphp'],
  erp_v: ['power', 'erpv verp erpver erpvertical erpvertikalno inuseerpvp'],
  power: ['power', 'power moc'],
  emrp: ['power', 'emrp dayemrp emrpday emrppodnevi'],
  cmf: ['force', 'cmf cymomotiveforce cimomotornasila kimomotornasila cms'],
  transmitter_power: ['power', 'transmitterpower txpower carrierpower mocoddajnika oddajnamoc'],
  night_emrp: ['power', 'nightemrp emrpnight emrpponoci nocnaemrp'],
  night_cmf: ['force', 'nightcmf cmfnight cimomotornasilaponoci'],
  night_transmitter_power: ['power', 'nighttransmitterpower transmitterpowernight nighttxpower mocoddajnikaponoci'],
  night_power: ['power', 'nightpower powernight nocnamoc mocponoci'],

  attenuation: ['pattern', 'attenuation attenuations att attn atten slabljenje slabljenjeantene dusenje'],
  pattern: [
    'pattern',
    'pattern antennapattern radiationpattern patternfile diagram antenskidiagram diagramantene sevalnidiagram ' +
      'smernidiagram diagramsevanja datotekadiagrama relativefield relativnopolje',
  ],
  attenuation_h: ['pattern', 'attenuationh atth attnh slabljenjeh dusenjeh'],
  attenuation_v: ['pattern', 'attenuationv attv attnv slabljenjev dusenjev'],
  pattern_h: ['pattern', 'patternh patternfileh diagramh'],
  pattern_v: ['pattern', 'patternv patternfilev diagramv'],
  night_attenuation: ['pattern', 'nightattenuation attenuationnight slabljenjeponoci nocnoslabljenje'],
  night_pattern: ['pattern', 'nightpattern patternnight nightpatternfile diagramponoci nocnidiagram'],
  pattern_unit: ['text', 'patternunit enotadiagrama'],
  pattern_azimuth: ['angle', 'patternazimuth antennaazimuth azimuth bearing azimut azimutantene smerantene'],

  min_field: [
    'level',
    'minfield minimumfield minfieldstrength minimumfieldstrength emin minpoljskajakost minimalnapoljskajakost ' +
      'najmanjsapoljskajakost najnizjapoljskajakost minpolje',
  ],
  // Not "Reference" alone, which in a register is a number of some file.
  reference_dbuvm: [
    'level',
    'referencedbuvm referencefield referencefieldstrength referenceusablefieldstrength referenceeu euref ' +
      'referencnapoljskajakost referencnauporabnapoljskajakost',
  ],
  reception: ['text', 'reception sprejem nacinsprejema monostereo stereomono'],
  sync_group: [
    'text',
    'syncgroup synchronisedgroup synchronizedgroup synchronisednetwork sinhronaskupina sinhronoomrezje',
  ],
  modulation_case: ['text', 'modulationcase primermodulacije'],
  period: ['text', 'period obdobje'],
  silent_at_night: ['text', 'silentatnight silentbynight nightsilent daytimeonly ponocineoddaja samopodnevi'],

  decision_number: [
    'text',
    'decisionnumber decisionno decision licencenumber licensenumber stevilkaodlocbe stodlocbe odlocba',
  ],
  holder: ['text', 'holder decisionholder licenceholder licenseholder licensee imetnik imetnikodlocbe'],
  programme: ['text', 'programme decisionprogramme program programmename programname imeprograma radijskiprogram'],
  valid_from: ['text', 'validfrom decisionvalidfrom veljaod veljavnostod zacetekveljavnosti'],
  valid_until: [
    'text',
    'validuntil decisionvaliduntil validto expiry expirydate expires veljado veljavnostdo konecveljavnosti datumpoteka',
  ],
} as const satisfies Record<string, readonly [Kind, string]>;

export type Field = keyof typeof FIELDS;

/** The fields that have a value for each azimuth, and may so be spread over many columns. */
export function isByAzimuth(field: Field): boolean {
  return field === 'effective_heights' || FIELDS[field][0] === 'pattern';
}
