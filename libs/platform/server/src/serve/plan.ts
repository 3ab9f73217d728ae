import { DatasetReader } from '@doseg/api';
import { type Bus, openBus } from '@doseg/events';
import { invalidInput } from '@doseg/fault';
import { TerrainServiceService } from '@doseg/proto/terrain/v1/terrain';
import type { Facilities, Plan } from '../host/launcher';
import { natsOf } from '../settings/connections';
import type { Settings } from '../settings/setting-table';
import { SERVICE_NAMES, type Service, type ServiceName } from './service';

/** What this process runs: the services that are named, or else all that have no address elsewhere. */
export function planOf(
  available: readonly Service[],
  asked: readonly string[],
  options: object,
  settings: Settings,
): Plan {
  const addresses = addressesOf(settings);
  const unknown = asked.filter((name) => !SERVICE_NAMES.some((known) => known === name));
  if (unknown.length > 0)
    throw invalidInput(`There is no service "${unknown[0]}". They are: ${SERVICE_NAMES.join(', ')}.`);
  const here = SERVICE_NAMES.filter((name) =>
    asked.length > 0 ? asked.includes(name) : addresses[name] === undefined,
  );
  const entries = available.filter(({ name }) => here.includes(name));
  const faults = entries.flatMap((entry) => unmetNeeds(entry, here, settings));
  if (faults.length > 0) throw invalidInput(faults);

  const elsewhere = SERVICE_NAMES.filter((name) => !here.includes(name) && addresses[name] !== undefined);
  let reader: DatasetReader | undefined;
  let sharedBus: Promise<Bus> | undefined;
  const launcherOf =
    ({ load }: Service) =>
    async (facilities: Facilities) => {
      const datasets = (): DatasetReader =>
        (reader ??= new DatasetReader(facilities.connectAsService('terrain').client(TerrainServiceService)));
      const bus = (): Promise<Bus> => (sharedBus ??= openSharedBus(facilities));
      const { launch } = await load();
      return launch({ ...facilities, options, here: entries.map(({ name }) => name), elsewhere, datasets, bus });
    };
  return { addresses, launchers: Object.fromEntries(entries.map((entry) => [entry.name, launcherOf(entry)])) };
}

async function openSharedBus({ settings, logger, onClose }: Facilities): Promise<Bus> {
  const bus = await openBus({ nats: natsOf(settings), logger });
  onClose(() => bus.close());
  return bus;
}

function addressesOf(settings: Settings): Partial<Record<ServiceName, string>> {
  return {
    terrain: settings.terrainAddress,
    propagation: settings.propagationAddress,
    interference: settings.interferenceAddress,
    contour: settings.contourAddress,
    registry: settings.registryAddress,
    evaluator: settings.evaluatorAddress,
  };
}

function unmetNeeds({ name, needs }: Service, here: readonly ServiceName[], settings: Settings): string[] {
  const addresses = addressesOf(settings);
  const remote = needs.filter((needed) => !here.includes(needed));
  const faults = remote
    .filter((needed) => addresses[needed] === undefined)
    .map((needed) => `${name} needs ${needed}. Name it too, or set DOSEG_${needed.toUpperCase()}_ADDRESS.`);
  if (remote.length > 0 && settings.oidcIssuer && !settings.tlsCaFile) {
    faults.push(`${name} calls other processes, which know it only by its certificate. Set the DOSEG_TLS_ files.`);
  }
  const partner = name === 'registry' ? 'evaluator' : name === 'evaluator' ? 'registry' : undefined;
  if (partner && !here.includes(partner) && addresses[partner] !== undefined && !settings.natsUrls) {
    faults.push(`${name} and ${partner} run in different processes, so their jobs need NATS. Set DOSEG_NATS_URL.`);
  }
  return faults;
}
