import { collect } from '@doseg/concurrency';
import { MAX_PAGE_SIZE, type RegistryClient, pagesOf } from '@doseg/evaluation';
import { invalidInput } from '@doseg/fault';
import { type Command, Option } from 'commander';
import { print, printJson } from '../output';
import { auditJson, evaluationJson } from '../register/json';
import {
  type SessionOptions,
  addSessionOptions,
  listDeterminations,
  readStatus,
  withSession,
} from '../register/session';
import { annulmentText, changesText, filledTable, numberCell, timeText } from '../text/register';

interface HistoryOptions extends SessionOptions {
  readonly evaluations?: boolean;
  readonly determinations?: boolean;
}

/** Oldest first. */
interface Listing {
  readonly json: readonly object[];
  readonly headings: readonly string[];
  readonly rows: readonly string[][];
}

export function define(command: Command): void {
  command
    .argument('[id]', 'the station; without it, the whole register')
    .addOption(new Option('--evaluations', 'list its evaluations instead').conflicts('determinations'))
    .option('--determinations', 'list the determinations instead');
  addSessionOptions(command, 'doseg history si-krvavec-98900', 'doseg history --determinations').action(history);
}

async function history(id: string | undefined, options: HistoryOptions): Promise<void> {
  if (options.evaluations && id === undefined) throw invalidInput('--evaluations needs the id of a station.');
  const list = options.evaluations ? evaluations : options.determinations ? determinations : auditTrail;
  const { json, headings, rows } = await withSession(options, async ({ registry }) => {
    // A misspelt id must not pass for a station with no history.
    if (id !== undefined) await readStatus(registry, id);
    return list(registry, { stationId: id ?? '', pageSize: MAX_PAGE_SIZE });
  });
  if (options.json) printJson(json);
  else print(rows.length > 0 ? filledTable(headings, rows) : 'None.');
}

interface Query {
  readonly stationId: string;
  readonly pageSize: number;
}

async function auditTrail(registry: RegistryClient, query: Query): Promise<Listing> {
  const pages = pagesOf((pageToken) => registry.listAuditEntries({ ...query, pageToken, newestFirst: false }));
  const json = (await collect(pages)).flatMap(({ entries }) => entries.map(auditJson));
  return {
    json,
    headings: ['Sequence', 'Time', 'Station', 'Revision', 'Action', 'By', 'Changes (reason)'],
    rows: json.map((entry) => [
      ...[
        String(entry.sequence),
        timeText(entry.time),
        query.stationId === '' ? (entry.station ?? '') : '',
        numberCell(entry.revision),
      ],
      ...[entry.action, entry.actor, changesText(entry)],
    ]),
  };
}

async function evaluations(registry: RegistryClient, query: Query): Promise<Listing> {
  const pages = await collect(pagesOf((pageToken) => registry.listEvaluations({ ...query, pageToken })));
  const json = pages.flatMap((page) => page.evaluations.map(evaluationJson)).reverse();
  return {
    json,
    headings: ['Evaluation', 'Time', 'Covered km²', 'People', 'Release', 'Hash of the inputs'],
    rows: json.map(({ id, time, areaKm2, population, version, inputsHash }) => [
      ...[String(id), timeText(time), numberCell(areaKm2, 2), numberCell(population), version, inputsHash],
    ]),
  };
}

async function determinations(registry: RegistryClient, query: Query): Promise<Listing> {
  const json = await listDeterminations(registry, query.stationId);
  return {
    json,
    headings: [
      'Determination',
      'Time',
      'Station',
      'Covered km²',
      'People',
      'Decision',
      'By',
      'Legal basis',
      'Adopted from',
      'Annulled',
    ],
    rows: json.map((determination) => {
      const { id, time, station, areaKm2, population, decision, actor, basis, adopted, source } = determination;
      return [
        ...[
          String(id),
          timeText(time),
          station,
          numberCell(areaKm2, 2),
          numberCell(population),
          decision,
          actor,
          basis,
        ],
        ...[adopted ? source || 'elsewhere' : '', annulmentText(determination)],
      ];
    }),
  };
}
