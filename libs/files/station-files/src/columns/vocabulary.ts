import type { Field } from './fields';

/** What a word of a heading can stand for, in English and in any Slovenian case, without accents. */
export const TERMS = {
  id: 'id|identif\\w+|oznak[ae]|sifr[ae]|code|koda',
  number: 'number|no|nr|num|stevilk[ae]|st|stev',
  name: 'name|ime|naziv|poimenovanje',
  station: 'stations?|postaj[aei]|oddajnik[au]?|transmitters?|tx',
  site: 'sites?|location|lokacij[aei]|tock[aei]|kraja?|mest[oa]|objekta?|place',
  country: 'country|drzav[ae]',
  frequency: 'frequency|freq|frekvenc[ae]|frekv',
  carrier: 'carrier|nosiln[ae]|centre|center|central|srednja|operating|delovna|channel|kanala',
  band: 'band|pas|frekvencni',
  latitude: 'latitude|lat|sirina',
  longitude: 'longitude|lon|long|dolzina',
  geographic: 'geo|geographic(al)?|geogr|geografsk[aei]|zem|zemljepisn[aei]',
  coordinates: 'coordinates?|koordinat[aei]',
  height: 'heights?|hgt|ht|visin[ae]|vis',
  altitude: 'altitude|elevation|kota|nmv',
  sea: 'sea|asl|amsl|msl|nadmorsk[ae]|nadm|morjem|morja|morsko|gladino',
  ground: 'ground|agl|terrain|tlemi|tal|teren(a|om)|zemljo',
  above: 'above|over|nad|mean|level',
  antenna: 'antennas?|aerial|ant|anten[ae]|antensk\\w+|sistema|system',
  middle: 'sredin[ae]|sredisca|tezisca',
  mast: 'mast|tower|stolpa|stebra|jambora',
  effective: 'effective|eff|efektivn[aei]|ef|efekt',
  radiated: 'radiated|radiation|(iz)?sevan[aei]|sevaln[aei]|sevanja',
  power: 'power|moc|moci',
  erp: 'erp',
  emrp: 'emrp',
  monopole: 'monopole|monopola',
  gain: 'gains?|dobitek',
  output: 'output|izhodna',
  maximum: 'max|maximum|maks|maksimaln[ae]|najvecj[ae]|najvisja|peak|total|skupna',
  h: 'h|hp|hpol',
  v: 'vp|vpol',
  horizontal: 'hor|horizontal(ly|n\\w+)?|vodoravn\\w+',
  vertical: 'ver|vert|vertical(ly|n\\w+)?|navpicn\\w+',
  polarisation: 'pol|polari[sz](ation|ed)|polarizacij[aeio]',
  plane: 'plane|ravnin[ai]',
  day: 'day|daytime|podnevi|dnevn[aeio]',
  night: 'night|nighttime|ponoci|nocn[aeio]',
  attenuation: 'attenuations?|att|slabljenj[ea]|dusenj[ea]|reduction',
  pattern: 'patterns?|diagram[ai]?|karakteristika|smern[ai]|directivity',
  file: 'file|filename|datotek[ae]|path|pot',
  directions: 'azimuths|azimutih|directions|smereh',
  direction: 'azimuth|azimutu?|direction|smeri?|bearing',
  beam: 'main|beam|glavnega|snopa',
  minimum: 'min|minimum|minimal(n[ae])?|najmanjs[ae]|najnizj[ae]|lowest',
  field: 'field|strength|poljsk[ae]|jakosti?|polj[ea]|elektricnega|electric',
  wanted: 'usable|uporabn[ae]|wanted|protected|zascitena|varovana|required|zahtevana|koristna',
  reference: 'reference|ref|referencn[ae]',
  reception: 'reception|sprejema?',
  kind: 'mode|type|nacin|vrsta|tip',
  decision: 'decision|licen[cs]e|permit|authori[sz]ation|odlocb[aei]|dovoljenj[aeu]|odrf|pravice',
  holder: 'holder|licensee|imetnika?',
  programme: 'programme|programa?',
  date: 'date|datum',
  validity: 'valid|validity|velja|veljavn\\w+',
  start: 'from|since|start(s|ing)?|begin(s|ning)?|commencement|od|zacet(ek|ka)|pricet(ek|ka)',
  end: 'until|till|to|through|end(s|ing)?|do|kon(ec|ca)|rok|prenehanj[ea]',
  expiry: 'expir\\w+|izteka?|poteka?|potece|iztece',
  synchronised: 'sync|synchroni[sz]\\w+|sinhron\\w+',
  group: 'group|network|skupin[ae]|omrezj[ea]',
};

/** Words that change no heading's meaning. */
export const IDLE_WORDS =
  'of|the|in|at|on|for|by|per|a|as|s|v|na|za|po|pri|iz|z|radio|radijsk\\w+|fm|broadcast(ing)?|oddajn[aeio](ga)?|' +
  'oddajanja|transmit(ting)?|transmission|assigned|dodeljen[ae]|licensed|permitted|authori[sz]ed|dovoljen[ae]|' +
  'nominal|nazivna|value|vrednost|full|polno|polni|official|uradn[io]|unique|enolicn[ai]|time';

/** A field, the terms that its heading must have (`a|b` for either), and those that it may have besides. */
type Phrase = readonly [field: Field, needed: string, optional: string];

const OWNER = 'station site antenna decision';
const POWER = `${OWNER} maximum effective radiated power`;
const AMOUNT = 'erp|emrp|power|gain';
const PATTERN = `${OWNER} pattern radiated file directions direction horizontal plane`;

const radiation = (suffix: '' | '_h' | '_v', needed: string, optional: string): Phrase[] => [
  [`erp${suffix}`, `erp|radiated erp|power ${needed}`, `${POWER} ${optional}`],
  [`attenuation${suffix}`, `attenuation ${needed}`, `${PATTERN} ${optional}`],
  [`pattern${suffix}`, `pattern ${needed}`, `${PATTERN} ${optional}`],
  [`pattern${suffix}`, `directions ${AMOUNT} ${needed}`, `${POWER} ${optional}`],
];

/** The first that fits counts. "Horizontal pattern" names a plane, so a polarisation must be called one. */
export const PHRASES: readonly Phrase[] = [
  ['id', 'id', 'station site number'],
  ['id', 'number station', ''],
  ['name', 'name', 'station site'],
  ['name', 'site', 'station'],
  ['country', 'country', 'station site id name'],
  ['band', 'band', 'frequency station'],
  ['frequency', 'frequency', 'station carrier decision'],
  ['latitude', 'latitude', `${OWNER} geographic coordinates`],
  ['longitude', 'longitude', `${OWNER} geographic coordinates`],
  ['latitude_longitude', 'coordinates', `${OWNER} geographic`],
  ['site_altitude', 'altitude', 'station site ground sea above'],
  ['site_altitude', 'height sea', 'station site ground above'],
  ['effective_heights', 'effective height', `${OWNER} directions direction`],
  ['mast_height', 'mast height', `${OWNER} above ground`],
  ['antenna_height', 'antenna height', `${OWNER} above ground middle carrier`],
  ['antenna_height', 'height above ground', 'station'],
  ...radiation('', '', 'day'),
  ...radiation('_h', 'h', 'polarisation horizontal'),
  ...radiation('_h', 'horizontal polarisation', ''),
  ...radiation('_v', 'v', 'polarisation vertical'),
  ...radiation('_v', 'vertical polarisation', ''),
  ['erp_h', 'erp|radiated erp|power horizontal', POWER],
  ['erp_v', 'erp|radiated erp|power vertical', POWER],
  ['emrp', 'emrp|monopole', `${POWER} day`],
  ['night_emrp', 'emrp|monopole night', POWER],
  ['transmitter_power', 'power station|output|carrier', 'day maximum'],
  ['night_transmitter_power', 'power station|output|carrier night', 'maximum'],
  ['power', 'power', 'day maximum decision'],
  ['night_power', 'power night', 'maximum decision'],
  ['night_attenuation', 'attenuation night', PATTERN],
  ['night_pattern', 'pattern night', PATTERN],
  ['night_pattern', `directions ${AMOUNT} night`, POWER],
  ['pattern_azimuth', 'direction antenna|beam|pattern', 'radiated'],
  ['min_field', 'minimum field', 'wanted above station decision'],
  ['reference_dbuvm', 'reference field', 'wanted station'],
  ['reception', 'reception', 'kind'],
  ['sync_group', 'synchronised group', 'id name'],
  ['decision_number', 'decision number|id', 'station frequency'],
  ['holder', 'holder', 'name decision station frequency'],
  ['programme', 'programme', 'name decision station'],
  ['valid_from', 'start validity|decision|date', 'station'],
  ['valid_until', 'end validity|decision|date', 'station'],
  ['valid_until', 'expiry', 'date validity decision station'],
];
