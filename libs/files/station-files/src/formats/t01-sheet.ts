import { quoted } from '@doseg/text';
import type { Reading } from '../read-sheet';
import type { Suppression } from '../register';
import type { Cell, Sheet, SheetRow } from '../sheet';
import { NoticeIds, countryOf } from './t01-ids';
import { type Items, type Notice, parseNotices } from './t01-notices';

/** The register's column for each item and section of a notice. */
const COLUMNS = {
  t_adm_ref_id: 'id',
  t_site_name: 'name',
  t_ctry: 'country',
  t_freq_assgn: 'frequency_mhz',
  t_lat: 'latitude_dms',
  t_long: 'longitude_dms',
  t_site_alt: 'site_altitude_m',
  t_hgt_agl: 'antenna_height_m',
  t_erp_h_dbw: 'erp_h_dbw',
  t_erp_v_dbw: 'erp_v_dbw',
  t_tran_sys: 'reception',
  t_d_inuse: 'valid_from',
  t_d_expiry: 'valid_until',
  t_remarks: 'assumed',
  ANT_HGT: 'effective_heights_m',
  ANT_DIAGR_H: 'attenuation_h_db',
  ANT_DIAGR_V: 'attenuation_v_db',
};

/** GE84's transmission systems: 1 and 2 are monophonic, 3 to 5 stereophonic. */
const RECEPTIONS = new Map(['mono', 'mono', 'stereo', 'stereo', 'stereo'].map((name, i) => [String(i + 1), name]));
const POWERS_OF_POLARISATION = new Map([
  ['H', ['t_erp_h_dbw']],
  ['V', ['t_erp_v_dbw']],
  ['M', ['t_erp_h_dbw', 't_erp_v_dbw']],
]);
export const ASSUMED_REMARK = 'Assumed: ';
export const NOTICE_AZIMUTHS = Array.from({ length: 36 }, (_, i) => 10 * i);

export function t01Sheet(text: string, { findings, options }: Reading): Sheet {
  const ids = new NoticeIds(options.known);
  findings.rowWord = 'line';
  let rows: { id?: string; row: SheetRow }[] = [];
  const suppressed = new Map<string, { line: number; suppression: Suppression }>();
  for (const notice of parseNotices(text, findings)) {
    const { line, items } = notice;
    const fault = (column: string, cause: string): void => findings.fault(cause, { row: line, column });
    const type = items.get('t_notice_type')?.toUpperCase() ?? '';
    const action = items.get('t_action')?.toUpperCase() ?? (type === 'T01' ? 'ADD' : '');
    const id = action === 'ADD' ? ids.added(items) : ids.target(items);
    const countryItem = items.get('t_ctry') ? 't_ctry' : 't_adm';
    const reference = items.get(action === 'ADD' ? 't_adm_ref_id' : 't_trg_adm_ref_id');
    if (reference && reference !== id && ids.hasNoCountry(reference)) {
      const advice = 'If this notice means it, give it its country first.';
      findings.note(`${quoted(reference)} states no country, and so counts as Slovenian. ${advice}`, line);
    }
    if (items.get(countryItem) && countryOf(items) === '') {
      fault(
        countryItem,
        `${quoted(items.get(countryItem) ?? '')} is not a known country, so its stations cannot be told from others'.`,
      );
    } else if (type !== 'T01' && !(type === 'TB5' && action === 'SUPPRESS')) {
      fault('t_notice_type', `${quoted(type)} is not read: only T01 is, and TB5 to suppress a station.`);
    } else if (!['ADD', 'MODIFY', 'SUPPRESS'].includes(action)) {
      fault('t_action', `${quoted(action)} is not ADD, MODIFY or SUPPRESS.`);
    } else if (action !== 'ADD' && !id) {
      fault(
        't_trg_adm_ref_id',
        `it is missing, and t_trg_freq_assgn, t_trg_lat and t_trg_long name no one known station to ${action}.`,
      );
    } else if (action === 'SUPPRESS' && id) {
      suppressed.set(id, { line, suppression: { id, country: countryOf(items), place: findings.place(line) } });
    } else {
      noteId(items, action, id ?? '', (text) => findings.note(text, line));
      checkAntenna(notice, fault);
      const cells = Object.keys(COLUMNS).map((name) => (name === 't_adm_ref_id' ? id : cellOf(notice, name, fault)));
      rows.push({ id, row: { number: line, cells, isSparse: true, ...(action === 'MODIFY' && { modifies: true }) } });
    }
  }
  // Notices act in the order of the file.
  rows = rows.filter(({ id = '', row }) => row.number > (suppressed.get(id)?.line ?? 0));
  return {
    headings: Object.values(COLUMNS),
    labels: Object.keys(COLUMNS),
    rows: rows.map(({ row }) => row),
    usualDecimalMark: '.',
    suppressions: [...suppressed.values()].map(({ suppression }) => suppression),
  };
}

function noteId(items: Items, action: string, id: string, note: (text: string) => void): void {
  const reference = items.get('t_adm_ref_id');
  if (action === 'MODIFY') {
    const isRenamed = reference && reference !== (items.get('t_trg_adm_ref_id') ?? id);
    if (isRenamed) note('the station keeps the id of its target, not the new t_adm_ref_id.');
  } else if (!reference) note('the notice has no t_adm_ref_id, so its id is made of its country, site and frequency.');
  else if (id !== reference)
    note(`${quoted(reference)} is the id of another country's station, so this one's is ${quoted(id)}.`);
}

type ReportFault = (column: string, cause: string) => void;

/** A notice that has lost a power or a pattern would otherwise be read as a weaker or a rounder station. */
function checkAntenna({ items, sections }: Notice, fault: ReportFault): void {
  const polarisation = items.get('t_polar')?.toUpperCase() ?? '';
  const directivity = items.get('t_ant_dir')?.toUpperCase();
  for (const power of POWERS_OF_POLARISATION.get(polarisation) ?? []) {
    if (!items.get(power)) fault(power, `it is missing, and t_polar=${polarisation} needs it.`);
  }
  for (const plane of ['H', 'V']) {
    const section = `ANT_DIAGR_${plane}`;
    if (directivity === 'D' && items.get(`t_erp_${plane.toLowerCase()}_dbw`) && !sections.get(section)?.size) {
      fault(section, 'it is missing, and t_ant_dir=D needs it.');
    }
    if (directivity === 'ND' && [...(sections.get(section)?.values() ?? [])].some((db) => Number(db) > 0)) {
      fault(section, 'it has a pattern, but t_ant_dir=ND says that there is none.');
    }
  }
}

function cellOf({ items, sections }: Notice, name: string, fault: ReportFault): Cell | undefined {
  const value = items.get(name);
  // A station of no country counts as Slovenian, which that of a foreign administration is not.
  if (name === 't_ctry' && !value) return countryOf(items) === 'SI' ? undefined : items.get('t_adm') || undefined;
  if (name === 't_tran_sys') return RECEPTIONS.get(value ?? '') ?? value;
  if (name === 't_remarks') return value?.startsWith(ASSUMED_REMARK) ? value.slice(ASSUMED_REMARK.length) : undefined;
  const section = sections.get(name);
  // A notice describes its antenna whole, so one without a pattern is non-directional even in a merge.
  if (!section?.size) return name.startsWith('ANT_DIAGR') ? '' : value;

  const byAzimuth = new Map([...section].map(([item, text]) => [Number(/@azm\s*(\d+)$/.exec(item)?.[1]), text]));
  const missing = NOTICE_AZIMUTHS.filter((azimuth) => !byAzimuth.has(azimuth));
  if (missing.length > 0) fault(name, `it has no value for ${missing.join('°, ')}°.`);
  else if (section.size > NOTICE_AZIMUTHS.length) fault(name, 'it has more values than one for every 10°.');
  else return NOTICE_AZIMUTHS.map((azimuth) => byAzimuth.get(azimuth) ?? '');
  return undefined;
}
