import type { ChannelOptions } from '@grpc/grpc-js';

/** What a client takes, and so the most that a server may be set to take. */
export const LARGEST_MESSAGE_MIB = 64;

/** Options of both ends of a connection. */
export const TRANSPORT_OPTIONS: ChannelOptions = {
  'grpc.enable_channelz': 0,
  // Rasters fill HTTP/2's default window of 64 KiB with every message.
  'grpc-node.flow_control_window': 4 << 20,
};

export const CLIENT_TRANSPORT: ChannelOptions = {
  ...TRANSPORT_OPTIONS,
  'grpc.enable_http_proxy': 0,
  // A headless Kubernetes service resolves to every replica. The default policy would use only the first.
  'grpc.service_config': JSON.stringify({ loadBalancingConfig: [{ round_robin: {} }] }),
  'grpc.service_config_disable_resolution': 1,
  'grpc.dns_min_time_between_resolutions_ms': 2000,
  'grpc.initial_reconnect_backoff_ms': 100,
  'grpc.max_reconnect_backoff_ms': 2000,
  // A call that crosses the server's request to reconnect is sent again, if it still fits here.
  'grpc.per_rpc_retry_buffer_size': 32 << 20,
  'grpc.retry_buffer_size': 128 << 20,
  'grpc.max_receive_message_length': LARGEST_MESSAGE_MIB << 20,
  // No keepalive pings: silence.ts says why, and stands in for them.
};
