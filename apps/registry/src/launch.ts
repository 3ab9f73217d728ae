import { setTimeout } from 'node:timers/promises';
import { ContourServiceService } from '@doseg/proto/contour/v1/contour';
import { ArchiveServiceService } from '@doseg/proto/terrain/v1/archive';
import { type Launcher, authenticates, databaseOf, forwarded } from '@doseg/server';
import { createRegistry } from './registry';

const LONGEST_WARM_UP_MS = 5000;

export const launch: Launcher = async (context) => {
  const { settings, logger, metrics, bus, here, elsewhere, connectAsService } = context;
  // A change that comes over NATS passes no check of roles.
  const acceptSubmissions = settings.natsSubmissions ?? !authenticates(settings);
  const database = databaseOf(settings);
  const known = [...here, ...elsewhere];
  const hasTerrain = known.includes('terrain');
  const archive = hasTerrain ? connectAsService('terrain').client(ArchiveServiceService) : undefined;
  const measuring =
    hasTerrain && known.includes('contour')
      ? { datasets: context.datasets(), contour: connectAsService('contour').client(ContourServiceService) }
      : undefined;
  const registry = await createRegistry({
    database,
    archive,
    measuring,
    datasets: hasTerrain ? context.datasets() : undefined,
    bus: await bus(),
    logger,
    metrics,
    acceptSubmissions,
  });
  // So that even the first question about a place is answered at once. It waits for no other process.
  if ('folder' in database && !elsewhere.includes('terrain')) {
    await Promise.race([registry.warm, setTimeout(LONGEST_WARM_UP_MS, undefined, { ref: false })]);
  }
  // Callers need only the registry's address, however the services are spread over processes.
  const others = elsewhere.flatMap((name) => forwarded(`doseg.${name}`, connectAsService(name)));
  return { ...registry, worksAlone: true, services: [...registry.services, ...others] };
};
