import { required } from '@doseg/fault';
import { programmeRows } from './programmes';

type Row = readonly (string | number)[];

const APPLICANT = 'demo-east';
/** Three times its power: that harms two stations at home and one abroad, but only in some directions. */
const REQUESTED_KW = 30;

/** The rows of an application for more power, from those of the FM register. The walk-through examines it. */
export function applicationRows([headings, ...stations]: readonly Row[]): Row[] {
  const rowIn = (rows: readonly Row[]): Row =>
    required(
      rows.find(([id]) => id === APPLICANT),
      APPLICANT,
    );
  const requested = rowIn(stations).with(headings.indexOf('erp_kw'), REQUESTED_KW);
  const [, programme] = rowIn(programmeRows());
  return [
    [...headings, 'programme', 'holder', 'decision_number'],
    [...requested, programme, 'Made-up Broadcasting', 'DEMO-5'],
  ];
}
