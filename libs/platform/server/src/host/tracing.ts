import { messageOf } from '@doseg/fault';
import { VERSION } from '@doseg/file-io';
import { installTracer } from '@doseg/telemetry';
import { ROOT_CONTEXT, SpanKind, SpanStatusCode, context, propagation } from '@opentelemetry/api';
import { OTLPTraceExporter } from '@opentelemetry/exporter-trace-otlp-http';
import { detectResources, envDetector, resourceFromAttributes } from '@opentelemetry/resources';
import { BatchSpanProcessor, NodeTracerProvider } from '@opentelemetry/sdk-trace-node';

const KINDS = { server: SpanKind.SERVER, producer: SpanKind.PRODUCER, consumer: SpanKind.CONSUMER };

/** Sends spans by OTLP over HTTP, as OpenTelemetry's own variables direct. Gives the function that sends the last. */
export function startTracing(serviceName: string): () => Promise<void> {
  const own = resourceFromAttributes({ 'service.name': serviceName, 'service.version': VERSION });
  const provider = new NodeTracerProvider({
    resource: own.merge(detectResources({ detectors: [envDetector] })),
    spanProcessors: [new BatchSpanProcessor(new OTLPTraceExporter())],
  });
  provider.register();
  const tracer = provider.getTracer('doseg', VERSION);
  installTracer({
    headers() {
      const headers = {};
      propagation.inject(context.active(), headers);
      return headers;
    },
    inSpan(name, { kind, parent, attributes }, work) {
      const around = parent ? propagation.extract(ROOT_CONTEXT, parent) : context.active();
      return tracer.startActiveSpan(name, { kind: kind && KINDS[kind], attributes }, around, async (span) => {
        try {
          return await work();
        } catch (error) {
          span.setStatus({ code: SpanStatusCode.ERROR, message: messageOf(error) });
          throw error;
        } finally {
          span.end();
        }
      });
    },
  });
  return () => provider.shutdown();
}
