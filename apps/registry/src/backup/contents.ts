import { required } from '@doseg/fault';
import type { Header, Line } from './format';

/** What a backup holds and lacks. */
export interface BackupContents extends Pick<Header, 'time' | 'version' | 'schemaVersion'> {
  /** By table. */
  readonly rows: Record<string, number>;
  readonly datasetIds: string[];
  readonly missingDatasets: { id: string; reason: string }[];
}

/** Counts the lines of a backup as they pass. */
export class Tally {
  private header?: Header;
  private readonly rows = new Map<string, number>();
  private readonly datasetIds = new Set<string>();
  private readonly missingDatasets: BackupContents['missingDatasets'] = [];

  async *count(lines: AsyncIterable<Line>): AsyncGenerator<Line> {
    for await (const line of lines) {
      this.add(line);
      yield line;
    }
  }

  private add(line: Line): void {
    if ('format' in line) this.header = line;
    else if (line.kind === 'rows') this.rows.set(line.table, (this.rows.get(line.table) ?? 0) + line.rows.length);
    else if (line.kind === 'file') this.datasetIds.add(line.dataset);
    else this.missingDatasets.push({ id: line.dataset, reason: line.reason });
  }

  contents(): BackupContents {
    const { time, version, schemaVersion } = required(this.header, 'header');
    const [rows, datasetIds] = [Object.fromEntries(this.rows), [...this.datasetIds]];
    return { time, version, schemaVersion, rows, datasetIds, missingDatasets: this.missingDatasets };
  }
}
