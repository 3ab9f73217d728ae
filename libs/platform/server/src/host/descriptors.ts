import { readFileSync } from 'node:fs';
import { fromBinary, toBinary } from '@bufbuild/protobuf';
import { FileDescriptorProtoSchema, FileDescriptorSetSchema } from '@bufbuild/protobuf/wkt';
import { packagePath } from '@doseg/file-io';
import type { StandardService } from '@doseg/grpc';
import { ReflectionService } from '@grpc/reflection';

export interface RpcDescription {
  readonly service: string;
  /** Such as `doseg.terrain.v1.TerrainService/GetDataset`. */
  readonly rpc: string;
  readonly requestStream: boolean;
  readonly responseStream: boolean;
}

const { file: files } = fromBinary(FileDescriptorSetSchema, readFileSync(packagePath('dist', 'descriptors.binpb')));

/** Every RPC of the .proto files. */
export const RPCS: readonly RpcDescription[] = files.flatMap((file) =>
  file.service.flatMap(({ name, method }) =>
    method.map((each) => ({
      service: `${file.package}.${name}`,
      rpc: `${file.package}.${name}/${each.name}`,
      requestStream: each.clientStreaming,
      responseStream: each.serverStreaming,
    })),
  ),
);

/** Server reflection, from the compiler's own descriptors, so that tools show the comments too. */
export function reflectionOf(services: string[]): StandardService {
  const fileDescriptorProtos = files.map((file) => Buffer.from(toBinary(FileDescriptorProtoSchema, file)));
  const all = { format: 'Protocol Buffer 3 EnumDescriptorProto', type: {}, fileDescriptorProtos } as const;
  return new ReflectionService({ all }, { services });
}
