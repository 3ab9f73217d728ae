type Labels = Readonly<Record<string, string>>;

interface MetricSpec {
  /** As Prometheus shows it: `doseg_…`, ending in the unit, or in `_total` for a counter. */
  readonly name: string;
  readonly help: string;
  readonly labelNames?: readonly string[];
}

interface Sample {
  readonly value: number;
  readonly labels?: Labels;
}

/** Where a library declares its metrics. Each name is declared once. */
export interface Metrics {
  /** Gives the function that adds to the count. */
  counter(spec: MetricSpec): (labels?: Labels, amount?: number) => void;
  /** Gives the function that records a value. */
  histogram(spec: MetricSpec & { readonly buckets: readonly number[] }): (value: number, labels?: Labels) => void;
  /** `read` is called at each scrape. When it fails, the gauge is left out of that scrape. */
  gauge(spec: MetricSpec, read: () => number | Sample[] | Promise<number | Sample[]>): void;
}

const ignore = (): void => undefined;

export const NO_METRICS: Metrics = { counter: () => ignore, histogram: () => ignore, gauge: ignore };
