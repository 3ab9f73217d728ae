import type { FmStation } from '@doseg/act';
import type { FieldClient } from '@doseg/api';
import type { SiteReport } from '@doseg/fm';
import type { Window } from '@doseg/grid';
import { LRUCache } from 'lru-cache';

/** What the terrain says of sites. A result's window follows from its wanted field alone, so most reports are asked for again. */
export class SiteReports {
  readonly #reports = new LRUCache<string, SiteReport>({ max: 50_000 });

  /** One report per station. */
  async of(fields: FieldClient, stations: readonly FmStation[], window: Window): Promise<SiteReport[]> {
    const place = [fields.datasetId, window.column, window.row, window.columns, window.rows].join();
    const keys = stations.map(({ latitude, longitude }) => `${latitude},${longitude},${place}`);
    const reports = keys.map((key) => this.#reports.get(key));
    const unknown = [...keys.keys()].filter((i) => !reports[i]);
    const asked = unknown.map((i) => stations[i]);
    for (const [k, report] of (asked.length > 0 ? await fields.sites(asked, window) : []).entries()) {
      reports[unknown[k]] = report;
      this.#reports.set(keys[unknown[k]], report);
    }
    return reports.filter((report) => report !== undefined);
  }
}
