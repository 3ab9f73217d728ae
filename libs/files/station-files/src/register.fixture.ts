import { inspectRegister, parseRegister } from './read-register';

export const FM = {
  id: 'a',
  frequency_mhz: '98.9',
  latitude: '46.1',
  longitude: '14.5',
  antenna_height_m: '40',
  erp_kw: '2',
};
export const MF = { id: 'm', frequency_khz: '918', latitude: '46.1', longitude: '14.5', emrp_kw: '50' };

/** Made-up rows as a table with semicolons. A column whose first value is undefined is left out. */
export function table(...rows) {
  const headings = [...new Set(rows.flatMap((row) => Object.keys(row).filter((key) => row[key] !== undefined)))];
  const cell = (value = '') => (String(value).includes(';') ? `"${value}"` : value);
  return [headings, ...rows.map((row) => headings.map((key) => cell(row[key])))]
    .map((cells) => `${cells.join(';')}\n`)
    .join('');
}

export async function stationsIn(content, options?) {
  const { entries } = await parseRegister(Buffer.from(content), 'r.csv', options);
  return entries.map(({ station }) => station);
}

export async function stationOf(row, options?) {
  return (await stationsIn(table(row), options))[0];
}

export async function faultsIn(content, options?) {
  const { faults } = await inspectRegister(Buffer.from(content), 'r.csv', options);
  return faults.map(({ message }) => message);
}

export async function faultOf(row, options?) {
  return (await faultsIn(table(row), options)).join('\n');
}
