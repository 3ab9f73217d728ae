/** W3C trace context (`traceparent`, `tracestate`) as plain strings, fit for gRPC metadata, NATS headers or a column. */
export type TraceHeaders = Readonly<Record<string, string>>;

export interface SpanOptions {
  readonly kind?: 'server' | 'producer' | 'consumer';
  /** The headers that came with a call or a message. Without them the span continues the one in progress. */
  readonly parent?: TraceHeaders;
  readonly attributes?: Readonly<Record<string, string | number | boolean>>;
}

export interface Tracer {
  headers(): TraceHeaders;
  inSpan<Result>(name: string, options: SpanOptions, work: () => Promise<Result>): Promise<Result>;
}

/** Stands until tracing is configured, so that nothing else has to load OpenTelemetry. */
let tracer: Tracer = { headers: () => ({}), inSpan: (_name, _options, work) => work() };

export function installTracer(installed: Tracer): void {
  tracer = installed;
}

/** The context of the span in progress, to send with a message or to store until it is sent. Empty without tracing. */
export function traceHeaders(): TraceHeaders {
  return tracer.headers();
}

/** Runs work in a span. gRPC calls made meanwhile join its trace by themselves. */
export function inSpan<Result>(name: string, options: SpanOptions, work: () => Promise<Result>): Promise<Result> {
  return tracer.inSpan(name, options, work);
}
