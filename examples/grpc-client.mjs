// Sets an FM station's power, waits for the evaluations, and lists the stations that depart from their legal area.
//   node examples/grpc-client.mjs 127.0.0.1:50051 STATION_ID ERP_KW
import { randomUUID } from 'node:crypto';
import { ListStationsRequest, RegistryServiceService } from 'doseg/api/registry/v1/registry';
import { connect } from 'doseg/client';

const [address, stationId, erpKw] = process.argv.slice(2);
const connection = connect(address, { actor: 'example', token: process.env.DOSEG_TOKEN });
const registry = connection.client(RegistryServiceService);

try {
  const { station, etag } = (await registry.getStation({ stationId })).status.record;
  station.band.value.erpKw = Number(erpKw);
  // The etag refuses the write if somebody else was first. With the same key, it is safe to send again.
  const { receipt } = await registry.updateStation({ station, etag, reason: 'Example', idempotencyKey: randomUUID() });
  for await (const { pending } of registry.awaitCurrent(receipt)) console.error(`${pending} to evaluate`);

  const { stations } = await registry.listStations(ListStationsRequest.create({ departed: true, pageSize: 1000 }));
  for (const { record, difference } of stations) {
    console.log(`${record.station.id} lost ${difference.lost.areaKm2} km², gained ${difference.gained.areaKm2} km²`);
  }
} finally {
  connection.close();
}
