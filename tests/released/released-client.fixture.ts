import { readFileSync } from 'node:fs';
import { create, createFileRegistry, fromBinary, toBinary, toJson } from '@bufbuild/protobuf';
import { FileDescriptorSetSchema } from '@bufbuild/protobuf/wkt';
import { connect } from '@doseg/grpc';
import { expect } from 'vitest';
import { fixture } from './releases.fixture';

/** Every status and the audit trail, through the messages of a release. Its client refuses a value of an enum that it does not know. */
export async function readAsReleased(release, address) {
  const types = createFileRegistry(fromBinary(FileDescriptorSetSchema, readFileSync(fixture(release, 'api.binpb'))));
  const service = types.getService('doseg.registry.v1.RegistryService');
  const definition = Object.fromEntries(
    service.methods.map(({ name, localName, input, output }) => [
      localName,
      {
        ...{ path: `/${service.typeName}/${name}`, requestStream: false, responseStream: false },
        requestSerialize: (request) => Buffer.from(toBinary(input, create(input, request))),
        responseDeserialize: (bytes) => toJson(output, fromBinary(output, bytes), { alwaysEmitImplicit: true }),
      },
    ]),
  );
  const connection = connect(address);
  try {
    const registry = connection.client(definition);
    const listed = await registry.listStations({ validities: [1, 2, 3, 4] });
    const each = listed.stations.map(
      async ({ record }) => (await registry.getStation({ stationId: record.station.id })).status,
    );
    const [stations, { entries }] = [await Promise.all(each), await registry.listAuditEntries({})];
    // In JSON, a value that its enum has is a name, and any other a number.
    for (const value of [...entries.map(({ action }) => action), ...stations.map(({ state }) => state)])
      expect(value).toBeTypeOf('string');
    return { stations, entries };
  } finally {
    connection.close();
  }
}
