import type { ChannelOptions } from '@grpc/grpc-js';

/** Options of both ends of a connection. */
export const TRANSPORT_OPTIONS: ChannelOptions = {
  'grpc.enable_channelz': 0,
  // Rasters fill HTTP/2's default window of 64 KiB with every message.
  'grpc-node.flow_control_window': 4 << 20,
};
