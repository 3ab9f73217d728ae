import { ArchiveServiceService } from '@doseg/proto/terrain/v1/archive';
import { type Launcher, authenticates, databaseOf, forwarded } from '@doseg/server';
import { createRegistry } from './registry';

export const launch: Launcher = async ({ settings, logger, metrics, bus, here, elsewhere, connectAsService }) => {
  // A change that comes over NATS passes no check of roles.
  const acceptSubmissions = settings.natsSubmissions ?? !authenticates(settings);
  const database = databaseOf(settings);
  const hasTerrain = [...here, ...elsewhere].includes('terrain');
  const archive = hasTerrain ? connectAsService('terrain').client(ArchiveServiceService) : undefined;
  const registry = await createRegistry({ database, archive, bus: await bus(), logger, metrics, acceptSubmissions });
  // Callers need only the registry's address, however the services are spread over processes.
  const others = elsewhere.flatMap((name) => forwarded(`doseg.${name}`, connectAsService(name)));
  return { ...registry, worksAlone: true, services: [...registry.services, ...others] };
};
