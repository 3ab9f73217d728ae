import { frequencyLabel } from '@doseg/act';
import { type RegisterEntry, stationJson } from '@doseg/station-files';
import type { Command } from 'commander';
import { type RegisterFlags, addRegisterOptions, readRegisters } from '../options/register';
import { formatNumber, formatTable, note, print, printJson } from '../output';
import { counted } from '../text/register';

const HEADINGS = ['Id', 'Name', 'Country', 'Frequency', 'Latitude', 'Longitude', 'Power, kW', 'Height, m', 'Pattern'];

export function defineCheck(command: Command): void {
  addRegisterOptions(command)
    .description('Show what is read from a register, or all its faults')
    .argument('<file...>', 'CSV, XLSX, XLS, ODS, JSON or ITU T01 notices; several files are read as one register')
    .option('--json', 'print the stations as a JSON array, which is itself a register')
    .addHelpText('after', '\nExample:\n  doseg stations check postaje.csv --column erp_w=Moč')
    .action(async (files: string[], flags: RegisterFlags & { json?: boolean }) => {
      const { entries, suppressions } = await readRegisters(files, flags);
      for (const { station, place, modifies } of entries) {
        if (modifies) note(`Note: ${place}: it modifies ${station.id}.`);
      }
      for (const { id, place } of suppressions) note(`Note: ${place}: it suppresses ${id}.`);
      if (flags.json) printJson(entries.map(({ station }) => stationJson(station)));
      else print(`${formatTable(HEADINGS, entries.map(rowOf))}\n\n${countOf(entries)}`);
    });
}

function rowOf({ station }: RegisterEntry): string[] {
  const { id, name, country, latitude, longitude, attenuationDb } = station;
  const [powerKw, heightM] =
    station.band === 'fm' ? [station.erpKw, station.antennaHeightM] : [station.emrpKw, station.mastHeightM];
  return [
    ...[id, name, country, frequencyLabel(station), latitude.toFixed(6), longitude.toFixed(6)],
    String(Number(powerKw.toPrecision(5))),
    String(heightM ?? ''),
    attenuationDb.length === 0
      ? 'none'
      : `${attenuationDb.length} values, to ${Math.max(...attenuationDb).toFixed(1)} dB`,
  ];
}

function countOf(entries: readonly RegisterEntry[]): string {
  const fm = entries.filter(({ station }) => station.band === 'fm').length;
  const stations = counted(entries.length, 'station');
  return `${stations}: ${formatNumber(fm)} FM, ${formatNumber(entries.length - fm)} medium-wave. No faults.`;
}
