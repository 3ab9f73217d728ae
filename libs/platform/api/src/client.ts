// `doseg/client`: what other programs import. The services and their messages are under `doseg/api/`.
export { Fault, type FaultCode } from '@doseg/fault';
export { connect, tlsFromFiles } from '@doseg/grpc';
export type { CallOptions, Client, ConnectOptions, Connection, TlsFiles } from '@doseg/grpc';
