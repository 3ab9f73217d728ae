// The changes that arrive over gRPC and over the bus alike, validated and ready to run in a write.
import { MAX_ID_LENGTH, type Replacement } from '@doseg/act';
import { changesFromMessage, replacementFromMessage, stationFromMessage } from '@doseg/api';
import { invalidInput, required, toFault } from '@doseg/fault';
import { hashOf } from '@doseg/file-io';
import type {
  CreateStationRequest,
  ImportEntry as EntryMessage,
  ImportStationsRequest,
  RevokeStationRequest,
  UndoWriteRequest,
  UpdateStationRequest,
} from '@doseg/proto/registry/v1/registry';
import { fieldsOf, idempotencyKey, line, placeText, prose, requiredLine, requiredProse } from './requests';
import type { Ledger } from './store/ledger';
import { type ImportEntry, type ImportResult, importStations } from './store/writes/import';
import { type StationWrite, createStation, revokeStation, updateStation } from './store/writes/stations';
import { type UndoResult, undoWrite } from './store/writes/undo';

export interface Change<Answer> {
  readonly reason: string;
  /** The idempotency key, or empty. */
  readonly key: string;
  /** Tells this request from another with its key. */
  readonly requestHash: string;
  readonly apply: (ledger: Ledger) => Promise<Answer>;
}

const ofEveryChange = { reason: prose, idempotencyKey };
const etag = requiredLine(100);

function change<Answer>(
  { idempotencyKey: key, reason }: { idempotencyKey: string; reason: string },
  content: unknown,
  apply: Change<Answer>['apply'],
): Change<Answer> {
  return { key, reason, requestHash: key === '' ? '' : hashOf([content, reason]), apply };
}

export function creation(request: CreateStationRequest): Change<StationWrite> {
  const station = stationFromMessage(request.station, 'station');
  return change(fieldsOf(request, ofEveryChange), { create: station }, (ledger) => createStation(ledger, station));
}

export function update(request: UpdateStationRequest): Change<StationWrite> {
  const replacement = replacementFromMessage(request.station, 'station');
  const fields = fieldsOf(request, { ...ofEveryChange, etag });
  return change(fields, { update: replacementContent(replacement), etag: fields.etag }, (ledger) =>
    updateStation(ledger, replacement, fields.etag),
  );
}

export function revocation(request: RevokeStationRequest): Change<StationWrite> {
  const fields = fieldsOf(request, { ...ofEveryChange, etag, stationId: line(MAX_ID_LENGTH) });
  const content = { revoke: fields.stationId, etag: fields.etag };
  return change(fields, content, (ledger) => revokeStation(ledger, fields.stationId, fields.etag));
}

export function undoing(request: UndoWriteRequest): Change<UndoResult> {
  const { sequence, validateOnly } = request;
  const reason = validateOnly ? prose : requiredProse;
  const fields = withoutKeyOfTrial(fieldsOf(request, { ...ofEveryChange, reason }), validateOnly);
  return change(fields, { undo: sequence }, (ledger) => undoWrite(ledger, sequence, validateOnly));
}

/** A trial must not use up the key of the real write. */
function withoutKeyOfTrial<Fields>(fields: Fields, validateOnly: boolean): Fields {
  return validateOnly ? { ...fields, idempotencyKey: '' } : fields;
}

/** Validates an import as its parts arrive, and keeps every fault. */
export class ImportDraft {
  readonly faults: string[] = [];
  private readonly entries: ImportEntry[] = [];
  private readonly places = new Map<string, string>();
  private received = 0;

  get size(): number {
    return this.received;
  }

  add(entries: readonly EntryMessage[]): void {
    for (const entry of entries) {
      this.received++;
      const place = placeText(entry.place) || `entry ${this.received}`;
      // A fault repeats the id on each of its lines, so one of any length is cut to just past the limit.
      const id = (entry.station?.id ?? entry.revokedId).slice(0, MAX_ID_LENGTH + 1);
      const first = this.places.get(id);
      if (first !== undefined) this.faults.push(`${place}: the id ${id} is already that of ${first}.`);
      else if (id !== '') this.places.set(id, place);
      try {
        this.entries.push({ ...validEntry(entry, id, place), etag: entry.etag });
      } catch (error) {
        const { code, message } = toFault(error);
        if (code !== 'invalid-input') throw error;
        for (const fault of message.split('\n'))
          this.faults.push(fault.startsWith(place) ? fault : `${place}: ${fault}`);
      }
    }
  }

  toChange(request: ImportStationsRequest): Change<ImportResult> {
    if (this.faults.length > 0) throw invalidInput(this.faults);
    const { validateOnly } = request;
    const fields = withoutKeyOfTrial(fieldsOf(request, ofEveryChange), validateOnly);
    // The same stations from a file of another name are the same request.
    const content = { import: this.entries.map(contentOf) };
    return change(fields, content, (ledger) => importStations(ledger, this.entries, validateOnly));
  }
}

function contentOf(entry: ImportEntry): unknown {
  if (entry.kind === 'merge') return [entry.id, Object.keys(entry.changes).sort(), entry.changes];
  return entry.kind === 'replace' ? replacementContent(entry) : entry.id;
}

/** A request that empties nothing has the hash that release 0.1.0 kept for its key. */
function replacementContent({ station, emptied }: Replacement): unknown {
  return emptied ? [station, emptied] : station;
}

function validEntry({ station, modifies, revokedId, merge }: EntryMessage, id: string, place: string): ImportEntry {
  if (revokedId !== '') {
    if (station) throw invalidInput('an entry has a station or a revoked_id, not both.');
    return { kind: 'revoke', id: fieldsOf({ revokedId }, { revokedId: line(MAX_ID_LENGTH) }).revokedId, place };
  }
  if (!merge)
    return { kind: 'replace', id, place, modifies, ...replacementFromMessage(station && { ...station, id }, place) };
  fieldsOf({ id }, { id: line(MAX_ID_LENGTH) });
  return {
    kind: 'merge',
    id,
    place,
    modifies,
    changes: changesFromMessage(required(station, place), merge.fields, place),
  };
}
