import { type Connection, type Handler, type ServiceBinding, bearerTokenOf } from '@doseg/grpc';
import { RPCS } from './descriptors';

const unchanged = (bytes: Buffer): Buffer => bytes;

const AS_BYTES = {
  requestSerialize: unchanged,
  requestDeserialize: unchanged,
  responseSerialize: unchanged,
  responseDeserialize: unchanged,
};

/** The RPCs of a service, with their messages left as bytes. */
export function rawDefinitionOf(service: string): ServiceBinding['definition'] {
  const rpcs = RPCS.filter((each) => each.service === service);
  return Object.fromEntries(
    rpcs.map(({ rpc, requestStream, responseStream }) => [
      rpc,
      { path: `/${rpc}`, requestStream, responseStream, ...AS_BYTES },
    ]),
  );
}

/** Passes the calls of a package, such as `doseg.terrain`, on to the process that serves it, with the caller's token. */
export function forwarded(protoPackage: string, connection: Connection): ServiceBinding[] {
  const services = new Set(RPCS.map(({ service }) => service).filter((name) => name.startsWith(`${protoPackage}.`)));
  return [...services].map(rawDefinitionOf).map((definition) => {
    const handlers = Object.entries(connection.client(definition)).map(([name, call]): [string, Handler] => [
      name,
      (request, { signal, deadlineMs, metadata, identity }) =>
        call(request, { signal, deadlineMs, token: bearerTokenOf(metadata), actor: identity.name }),
    ]);
    return { definition, handlers: Object.fromEntries(handlers) };
  });
}
