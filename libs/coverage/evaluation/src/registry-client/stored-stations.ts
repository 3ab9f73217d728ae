import type { Station } from '@doseg/act';
import { stationFromMessage } from '@doseg/api';
import type { CallOptions } from '@doseg/grpc';
import { Validity } from '@doseg/proto/registry/v1/records';
import { ListStationsRequest } from '@doseg/proto/registry/v1/registry';
import { MAX_PAGE_SIZE, type RegistryClient, pagesOf } from './clients';

/** Every station that the register holds, by id. Expired and revoked ones too, since their ids stay taken. */
export async function storedStations(registry: RegistryClient, call?: CallOptions): Promise<Map<string, Station>> {
  const validities = [Validity.IN_FORCE, Validity.UPCOMING, Validity.EXPIRED, Validity.REVOKED];
  const request = ListStationsRequest.create({ validities, pageSize: MAX_PAGE_SIZE });
  const stations = new Map<string, Station>();
  for await (const page of pagesOf((pageToken) => registry.listStations({ ...request, pageToken }, call))) {
    for (const { record } of page.stations) {
      const station = stationFromMessage(record?.station, 'record.station');
      stations.set(station.id, station);
    }
  }
  return stations;
}
