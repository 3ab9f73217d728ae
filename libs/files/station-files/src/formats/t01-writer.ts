import { type FmStation, valueAtAzimuth } from '@doseg/act';
import { invalidInput } from '@doseg/fault';
import { quoted, someOf } from '@doseg/text';
import { inspectRegister } from '../read-register';
import type { Register, RegisterEntry } from '../register';
import { ituSymbolOf } from '../values/countries';
import { ASSUMED_REMARK, NOTICE_AZIMUTHS } from './t01-sheet';

export interface NoticeOptions {
  /** The ITU's symbol of the notifying administration, such as SVN. */
  readonly administration: string;
  /** A station has one power for both polarisations, and a notice must put it under one. */
  readonly polarisation: 'H' | 'V';
}

type FmEntry = RegisterEntry & { readonly station: FmStation };

const BEYOND_LATIN_1 = /[^ -ÿ]/u;

/** A register as GE84 notices in ISO 8859-1, and what the form could not hold. */
export async function registerT01(
  { entries, suppressions }: Pick<Register, 'entries' | 'suppressions'>,
  options: NoticeOptions,
): Promise<{ bytes: Uint8Array; notes: string[] }> {
  const unwritable = [...entries.map(({ station, place }) => ({ id: station.id, place })), ...suppressions]
    .filter(({ id }) => BEYOND_LATIN_1.test(id))
    .map(({ id, place }) => `${place}: the id ${quoted(id)} has letters that a notice, in ISO 8859-1, cannot hold.`);
  if (unwritable.length > 0) throw invalidInput(unwritable);

  const written = entries.filter((entry): entry is FmEntry => entry.station.band === 'fm' && entry.station.erpKw > 0);
  const notices = [
    ...suppressions.map(({ id, country }) =>
      section(
        'NOTICE',
        items({
          t_notice_type: 'TB5',
          t_fragment: 'GE84',
          t_action: 'SUPPRESS',
          t_trg_adm_ref_id: id,
          t_ctry: ituSymbolOf(country) ?? country,
        }),
      ),
    ),
    ...written.map(({ station, modifies = false }) => noticeOf(station, modifies, options)),
  ];
  if (notices.length === 0)
    throw invalidInput('A T01 notice describes an FM station that radiates, and there is none.');
  const lines = [
    ...section('HEAD', items({ t_char_set: 'ISO-8859-1', t_adm: options.administration })),
    ...notices.flat(),
    ...section('TAIL', items({ t_num_notices: notices.length })),
  ];
  const text = inLatin1(`${lines.join('\r\n')}\r\n`);
  const bytes = Buffer.from(text, 'latin1');
  await checkReadsBack(bytes, written);
  return { bytes, notes: lossesOf(entries) };
}

/** A notice has no literal form, so a station that would come back under another id, or not at all, is refused. */
async function checkReadsBack(bytes: Uint8Array, written: readonly FmEntry[]): Promise<void> {
  const { entries, faults } = await inspectRegister(bytes, 'As notices');
  const ids = new Set(entries.map(({ station }) => station.id));
  const lost = written.filter(({ station }) => !ids.has(station.id));
  if (lost.length === 0) return;
  throw invalidInput([
    ...lost.map(({ station, place }) => `${place}: a notice cannot hold ${quoted(station.id)} so that it reads back.`),
    ...faults.map(({ message }) => message),
  ]);
}

function lossesOf(entries: Register['entries']): string[] {
  const stations = entries.map(({ station }) => station);
  const fm = stations.filter((station) => station.band === 'fm');
  const losses = {
    'Left out, as T01 has no medium-wave stations': stations.filter(({ band }) => band === 'mf'),
    'Left out, as 0 kW cannot be written in dBW': fm.filter(({ erpKw }) => erpKw === 0),
    'Named without the accents that ISO 8859-1 lacks': fm.filter(({ name }) => BEYOND_LATIN_1.test(name)),
    'Written without the minimum field': fm.filter(({ minFieldDbuvm }) => minFieldDbuvm !== undefined),
    "Written without the decision's number and holder": fm.filter(
      ({ decision }) => decision?.number ?? decision?.holder,
    ),
    'Written without the programme': fm.filter(({ decision }) => decision?.programme),
    'Written without the reference field strength': fm.filter(({ referenceDbuvm }) => referenceDbuvm !== undefined),
    'Written with a pattern of only 36 values': fm.filter(({ attenuationDb }) => attenuationDb.length > 36),
    'Written without effective heights, which the register lacks': fm.filter(
      (one) => one.effectiveHeightsM.length === 0,
    ),
  };
  return Object.entries(losses)
    .filter(([, some]) => some.length > 0)
    .map(
      ([loss, some]) =>
        `${loss}: ${someOf(
          some.map(({ id }) => id),
          3,
        )}.`,
    );
}

function noticeOf(station: FmStation, modifies: boolean, { administration, polarisation }: NoticeOptions): string[] {
  const { attenuationDb, effectiveHeightsM, siteAltitudeM, reception, decision, assumed } = station;
  const byAzimuth = (name: string, item: string, values: readonly number[], decimals: number): string[] => {
    const lines = NOTICE_AZIMUTHS.map(
      (azimuth) => `${item}@azm${azimuth}=${valueAtAzimuth(values, azimuth).toFixed(decimals)}`,
    );
    return values.length === 0 ? [] : section(name, lines);
  };
  return section('NOTICE', [
    ...items({
      t_notice_type: 'T01',
      t_fragment: 'GE84',
      t_action: modifies ? 'MODIFY' : 'ADD',
      t_adm_ref_id: station.id,
      t_trg_adm_ref_id: modifies ? station.id : undefined,
      t_freq_assgn: station.frequencyHz / 1e6,
      t_d_inuse: decision?.validFrom,
      t_d_expiry: decision?.validUntil,
      t_site_name: station.name,
      t_ctry:
        station.country === '' && administration !== 'SVN' ? 'SVN' : (ituSymbolOf(station.country) ?? station.country),
      t_long: packedAngle(station.longitude, 3),
      t_lat: packedAngle(station.latitude, 2),
      t_site_alt: siteAltitudeM === undefined ? undefined : Math.round(siteAltitudeM),
      t_hgt_agl: Math.round(station.antennaHeightM),
      t_tran_sys: reception && (reception === 'mono' ? 1 : 4),
      t_bdwdth: reception === 'mono' ? 180 : 300,
      t_polar: polarisation,
      [`t_erp_${polarisation.toLowerCase()}_dbw`]: (30 + 10 * Math.log10(station.erpKw)).toFixed(3),
      t_ant_dir: attenuationDb.length > 0 ? 'D' : 'ND',
      t_eff_hgtmax: effectiveHeightsM.length > 0 ? Math.round(Math.max(...effectiveHeightsM)) : undefined,
      t_remarks: assumed && ASSUMED_REMARK + assumed,
    }),
    ...byAzimuth('ANT_HGT', 't_eff_hgt', effectiveHeightsM, 0),
    ...byAzimuth(`ANT_DIAGR_${polarisation}`, 't_attn', attenuationDb, 1),
  ]);
}

const section = (name: string, lines: readonly string[]): string[] => [`<${name}>`, ...lines, `</${name}>`];

function items(values: Record<string, string | number | undefined>): string[] {
  return Object.entries(values).flatMap(([item, value = '']) => (value === '' ? [] : [`${item}=${value}`]));
}

/** ±DDDMMSS or ±DDMMSS. */
function packedAngle(degrees: number, degreeDigits: number): string {
  const seconds = Math.round(Math.abs(degrees) * 3600);
  const packed = Math.floor(seconds / 3600) * 10_000 + (Math.floor(seconds / 60) % 60) * 100 + (seconds % 60);
  return `${degrees < 0 ? '-' : '+'}${String(packed).padStart(degreeDigits + 4, '0')}`;
}

const PLAIN_LETTERS: Partial<Record<string, string>> = { đ: 'd', Đ: 'D', ł: 'l', Ł: 'L', '–': '-', '’': "'" };

function inLatin1(text: string): string {
  return text.replace(/[^ -ÿ\r\n]/gu, (letter) => {
    const plain = PLAIN_LETTERS[letter] ?? letter.normalize('NFD')[0];
    return BEYOND_LATIN_1.test(plain) ? '?' : plain;
  });
}
