import { overrideCrsOption } from '@doseg/app-terrain';
import { type RegistryClient, adoptAreas, readStationIds } from '@doseg/evaluation';
import { invalidInput, toFault } from '@doseg/fault';
import { type CrsOverride, overridesOf, readAreas } from '@doseg/geodata';
import type { Command } from 'commander';
import { note, print, printJson } from '../output';
import { determinationJson } from '../register/json';
import { type SessionOptions, addSessionOptions, withSession } from '../register/session';
import { adoptionTable } from '../text/adoption';
import { counted } from '../text/register';

interface AdoptOptions extends SessionOptions {
  readonly basis: string;
  readonly idField?: string;
  readonly decisionField?: string;
  readonly overrideCrs?: CrsOverride[];
  readonly dryRun?: boolean;
  readonly idempotencyKey?: string;
}

export function define(command: Command): void {
  command
    .argument('<file>', 'GeoJSON, a Shapefile (zipped or not), a GeoPackage, KML or KMZ; FILE#LAYER names a layer')
    .requiredOption('--basis <text>', 'the legal basis')
    .option('--id-field <name>', "the field with each station's id; by default the one that has ids of the register")
    .option('--decision-field <name>', "the field with each decision's number; by default the register's numbers")
    .addOption(overrideCrsOption())
    .option('--dry-run', 'list every fault, or how each area differs from its evaluation, and change nothing')
    .option('--idempotency-key <key>', 'a second call with this key adopts nothing more');
  addSessionOptions(
    command,
    'doseg adopt areas.shp --basis "Decisions in force" --dry-run',
    'doseg adopt areas.shp --basis "Decisions in force" --decision-field ODLOCBA --override-crs areas.shp=D48/GK',
  ).action((file: string, options: AdoptOptions) =>
    withSession(options, ({ registry }) => adopt(registry, file, options)),
  );
}

async function adopt(registry: RegistryClient, file: string, options: AdoptOptions): Promise<void> {
  const { basis: legalBasis, idField, decisionField, idempotencyKey, dryRun = false } = options;
  const [overrideEpsg] = overridesOf([file], options.overrideCrs);
  const notes: string[] = [];
  const onNote = (text: string): void => {
    notes.push(text);
    note(`Note: ${text}`);
  };
  const stationIds = await readStationIds(registry);
  const areas = await readAreas(file, { stationIds, idField, decisionField, overrideEpsg, onNote });
  const terms = { legalBasis, idempotencyKey, validateOnly: dryRun };
  const determinations = await adoptAreas(registry, areas, terms).catch((error: unknown) => {
    const { code, message } = toFault(error);
    throw code === 'invalid-input' ? invalidInput([message, 'Nothing was adopted.'], error) : error;
  });

  const adopted = determinations.map(determinationJson);
  if (options.json) {
    printJson({ adopted, idField: areas.idField, epsg: areas.sourceEpsg, notes, dryRun });
    return;
  }
  const what = `${counted(adopted.length, 'area')}, read in EPSG:${areas.sourceEpsg} by the field "${areas.idField}"`;
  print(`${adoptionTable(adopted)}\n`);
  print(dryRun ? `It would adopt ${what}. This was a dry run: nothing is stored.` : `Adopted ${what}.`);
}
