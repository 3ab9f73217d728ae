import { ContourServiceService } from '@doseg/proto/contour/v1/contour';
import { ArchiveServiceService } from '@doseg/proto/terrain/v1/archive';
import { type Launcher, authenticates, databaseOf, forwarded } from '@doseg/server';
import { createRegistry } from './registry';

export const launch: Launcher = async (context) => {
  const { settings, logger, metrics, bus, here, elsewhere, connectAsService } = context;
  // A change that comes over NATS passes no check of roles.
  const acceptSubmissions = settings.natsSubmissions ?? !authenticates(settings);
  const known = [...here, ...elsewhere];
  const hasTerrain = known.includes('terrain');
  const archive = hasTerrain ? connectAsService('terrain').client(ArchiveServiceService) : undefined;
  const measuring =
    hasTerrain && known.includes('contour')
      ? { datasets: context.datasets(), contour: connectAsService('contour').client(ContourServiceService) }
      : undefined;
  const registry = await createRegistry({
    database: databaseOf(settings),
    archive,
    measuring,
    datasets: hasTerrain ? context.datasets() : undefined,
    bus: await bus(),
    logger,
    metrics,
    acceptSubmissions,
  });
  // Callers need only the registry's address, however the services are spread over processes.
  const others = elsewhere.flatMap((name) => forwarded(`doseg.${name}`, connectAsService(name)));
  return { ...registry, worksAlone: true, services: [...registry.services, ...others] };
};
