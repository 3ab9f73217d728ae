import { quoted } from '@doseg/text';
import type { Findings } from '../findings';
import type { Sheet } from '../sheet';
import { type AzimuthRun, azimuthRuns, seriesOf, unevenRun } from './azimuth-runs';
import { type Meaning, asSeries, meaningOfHeading, meaningOfSeries, withoutPrepositions } from './headings';
import type { Column } from './layout';
import type { Mapping, Occurrence } from './mapping';

/** A sheet's columns, by how each is known. */
export interface FoundColumns {
  readonly mapped: Column[];
  readonly recognised: Column[];
  /** The labels of the others. */
  readonly unknown: string[];
  /** False after a fault that leaves the rows unreadable. */
  readable: boolean;
}

export function findColumns(sheet: Sheet, mapping: Mapping, findings: Findings): FoundColumns {
  const labels = sheet.labels ?? sheet.headings;
  const headings = withoutPrepositions(sheet.headings);
  const found: FoundColumns = { mapped: [], recognised: [], unknown: [], readable: true };
  const verticals: string[] = [];
  const add = (name: Occurrence, known: Meaning | undefined, place: Omit<Column, keyof Meaning>): void => {
    const mapped = mapping.meaningsOf(name)?.map((meaning) => (place.series ? asSeries(meaning) : meaning));
    if (mapped) found.mapped.push(...mapped.map((meaning) => ({ ...meaning, ...place })));
    else if (known) found.recognised.push({ ...known, ...place });
    else if (place.label !== '') {
      found.unknown.push(place.label);
      const isPattern = place.series ?? /pattern|diagram|atten|slablj/i.test(name.heading);
      if (isPattern && /verti[ck]al|navpi/i.test(name.heading)) verticals.push(name.heading);
    }
  };
  const refuse = (cause: string, column: string): void => {
    findings.fault(cause, { column });
    found.readable = false;
  };

  const runs = azimuthRuns(headings);
  const inRuns = new Set(runs.flatMap(({ columns }) => columns.map(({ index }) => index)));
  const singles = [...headings.keys()].filter((index) => !inRuns.has(index));
  occurrencesOf(singles.map((index) => sheet.headings[index])).forEach((name, i) => {
    const index = singles[i];
    add(name, meaningOfHeading(headings[index]), { label: labels[index], index });
  });

  const stems = runs.map(({ stem }) => stem);
  occurrencesOf(runs.map(({ columns }) => labels[columns[0].index])).forEach((name, i) => {
    const run = runs[i];
    const { series, even } = seriesOf(run);
    const span = spanOf(run, labels);
    const known = meaningOfSeries(run.stem, stems);
    const isMapped = mapping.meaningsOf(name) !== undefined;
    if (!even && (known ?? isMapped) && run.columns[run.columns.length - 1].azimuthDeg >= 180) {
      refuse(unevenRun(run), span);
    } else if (even && known && name.count > 1 && !isMapped) {
      refuse(repeatedRuns(name, [...found.mapped, ...found.recognised]), span);
    } else {
      if (even && !known && !isMapped) {
        findings.note(`${quoted(span)} may be a pattern. If so, give --column ${quoted(`pattern=${name.heading}`)}.`);
      }
      const label = name.count > 1 ? `${span} #${name.nth}` : span;
      add(name, even ? known : undefined, { label, index: series[0], series });
    }
  });
  // With one polarisation, a vertical pattern can only be the plane's, which is not used.
  const fields = [...found.mapped, ...found.recognised].map(({ field }) => field);
  if (fields.includes('erp_h') && fields.includes('erp_v')) {
    for (const heading of verticals) {
      const choices = ['pattern_v', 'ignore'].map((column) => `--column ${quoted(`${column}=${heading}`)}`);
      refuse(
        `it may be the vertical polarisation's pattern or the vertical plane's. Say which with ${choices.join(' or ')}.`,
        heading,
      );
    }
  }
  return found;
}

function spanOf({ columns }: AzimuthRun, labels: readonly string[]): string {
  return `${labels[columns[0].index]} … ${labels[columns[columns.length - 1].index]}`;
}

function occurrencesOf(headings: readonly string[]): Occurrence[] {
  const counts = new Map<string, number>();
  const nths = headings.map((heading) => counts.set(heading, (counts.get(heading) ?? 0) + 1).get(heading) ?? 1);
  return headings.map((heading, i) => ({ heading, nth: nths[i], count: counts.get(heading) ?? 1 }));
}

/** The example suits the file's other columns, so that it can be taken as it stands. */
function repeatedRuns({ heading, count }: Occurrence, others: readonly Column[]): string {
  const has = (start: string): boolean => others.some(({ field, series }) => !series && field.startsWith(start));
  const likely =
    has('erp_h') && has('erp_v')
      ? ['pattern_h', 'pattern_v']
      : has('night_')
        ? ['pattern', 'night_pattern']
        : ['pattern'];
  const rules = Array.from({ length: count }, (_, i) => `${likely.at(i) ?? 'ignore'}=${heading}#${i + 1}`);
  const example = rules.map((rule) => `--column ${/^[\w=#]+$/.test(rule) ? rule : quoted(rule)}`).join(' ');
  return `${count} runs of columns have these headings. Say what each holds, as in ${example}. A run may also hold effective_heights_m.`;
}
