import { collect } from '@doseg/concurrency';
import { MAX_PAGE_SIZE, type RegistryClient, pagesOf } from '@doseg/evaluation';
import { Fault, invalidInput } from '@doseg/fault';
import type { CallOptions } from '@doseg/grpc';
import type { StreamReportRequest } from '@doseg/proto/evaluator/v1/report';
import { type StationStatus, Validity } from '@doseg/proto/registry/v1/records';
import { ListStationsRequest } from '@doseg/proto/registry/v1/registry';

const EVERY_STATION = { validities: [Validity.IN_FORCE, Validity.UPCOMING, Validity.EXPIRED, Validity.REVOKED] };

/** The stations that a request asks for, in the report's order. */
export async function reportedStatuses(
  registry: RegistryClient,
  stations: StreamReportRequest['stations'],
  call: CallOptions,
): Promise<StationStatus[]> {
  const filter = ListStationsRequest.create(stations?.$case === 'listed' ? EVERY_STATION : stations?.value);
  const pages = pagesOf((pageToken) => registry.listStations({ ...filter, pageToken, pageSize: MAX_PAGE_SIZE }, call));
  const statuses = (await collect(pages)).flatMap((page) => page.stations);
  if (stations?.$case !== 'listed') return statuses;

  const byId = new Map(statuses.map((status) => [status.record?.station?.id, status]));
  const taken = new Set<string>();
  return stations.value.ids.map((id) => {
    const status = byId.get(id);
    if (!status) throw new Fault('not-found', `The register has no station ${id}.`);
    if (taken.has(id)) throw invalidInput(`The station ${id} is listed twice.`);
    taken.add(id);
    return status;
  });
}
