import { plainKey } from '@doseg/text';

/** The countries within reach of Slovenia's stations: ISO code, ITU symbol, and other names. */
const COUNTRIES = [
  'SI SVN slo slovenia slovenija',
  'AT AUT a austria avstrija osterreich',
  'HR HRV cro croatia hrvaska hrvatska',
  'HU HNG h hun hungary madzarska magyarorszag',
  'IT I ita italy italija italia',
  'AL ALB albania albanija',
  'BA BIH bosniaandherzegovina bosnainhercegovina',
  'BE BEL belgium belgija',
  'BG BUL bgr bulgaria bolgarija',
  'BY BLR belarus belorusija',
  'CH SUI che switzerland svica',
  'CY CYP cyprus ciper',
  'CZ CZE czechia czechrepublic ceska',
  'DE D deu germany nemcija',
  'DK DNK denmark danska',
  'DZ ALG dza algeria alzirija',
  'EE EST estonia estonija',
  'EG EGY egypt egipt',
  'ES E esp spain spanija',
  'FI FIN finland finska',
  'FR F fra france francija',
  'GB G gbr uk unitedkingdom zdruzenokraljestvo',
  'GR GRC greece grcija',
  'IE IRL ireland irska',
  'LI LIE liechtenstein lihtenstajn',
  'LT LTU lithuania litva',
  'LU LUX luxembourg luksemburg',
  'LV LVA latvia latvija',
  'LY LBY libya libija',
  'MA MRC mar morocco maroko',
  'MC MCO monaco monako',
  'MD MDA moldova moldavija',
  'ME MNE montenegro crnagora',
  'MK MKD northmacedonia severnamakedonija',
  'MT MLT malta',
  'NL HOL nld netherlands nizozemska',
  'NO NOR norway norveska',
  'PL POL poland poljska',
  'PT POR prt portugal portugalska',
  'RO ROU romania romunija',
  'RS SRB serbia srbija',
  'RU RUS russia rusija',
  'SE S swe sweden svedska',
  'SK SVK slovakia slovaska',
  'SM SMR sanmarino',
  'TN TUN tunisia tunizija',
  'TR TUR turkey turkiye turcija',
  'UA UKR ukraine ukrajina',
  'VA CVA vat vatican vatikan',
].map((line) => line.split(' '));

const CODES = new Map(COUNTRIES.flatMap(([code, ...names]) => names.map((name) => [name.toLowerCase(), code])));

/** ISO 3166-1 alpha-2, from that code, a three-letter code, the ITU's symbol or a name. */
export function countryCodeOf(text: string): string | undefined {
  if (text !== 'UK' && /^[A-Z]{2}$/.test(text)) return text;
  const key = plainKey(text);
  return CODES.get(key) ?? (/^[a-z]{2}$/.test(key) ? key.toUpperCase() : undefined);
}

export function ituSymbolOf(code: string): string | undefined {
  return COUNTRIES.find(([iso]) => iso === code)?.[1];
}
