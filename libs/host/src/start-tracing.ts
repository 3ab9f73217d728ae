/** OpenTelemetry is slow to load, and only a process that sends traces needs it. */
export async function startTracing(serviceName: string): Promise<() => Promise<void>> {
  return (await import('./tracing')).startTracing(serviceName);
}
