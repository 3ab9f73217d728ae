import { inBatches } from '@doseg/concurrency';
import { Fault, invalidInput, toFault } from '@doseg/fault';
import { hashOf } from '@doseg/file-io';
import type { CallContext, Handlers } from '@doseg/grpc';
import type { RegistryServiceService } from '@doseg/proto/registry/v1/registry';
import type { Change } from '../changes';
import { commit } from '../commit';
import { determinationMessages } from '../messages';
import { fieldsOf, idempotencyKey, placeText, requiredProse } from '../requests';
import type { Ledger } from '../store/ledger';
import { listAdopted } from '../store/reads/determinations';
import type { Determination } from '../store/records';
import type { RegisterStore } from '../store/store';
import { type AreaToAdopt, adopt } from '../store/writes/adopt';
import { type SoundArea, examineArea } from './examine-area';
import { IncomingAreas } from './incoming-areas';
import { type Measuring, measureArea } from './measure-area';
import { pointTextIn } from './shape-faults';

const FAULTS_PER_MESSAGE = 500;
const MAX_STORED_MIB = 384;

type Adoptions = 'adoptAreas' | 'streamAdoptions';

export function adoptionHandlers(
  store: RegisterStore,
  measuring: Measuring | undefined,
): Pick<Handlers<typeof RegistryServiceService>, Adoptions> {
  return {
    async *adoptAreas(requests, call) {
      if (!measuring)
        throw new Fault('precondition', 'To adopt areas, the registry needs the terrain and contour services.');
      try {
        const change = await adoption(store, measuring, await IncomingAreas.open(requests), call);
        for (const determinations of determinationMessages(await commit(store, change, call)))
          yield { determinations, faults: [] };
      } catch (error) {
        // A status has room for only a few of them.
        const { code, message } = toFault(error);
        const all = code === 'invalid-input' ? message.split('\n') : [];
        for (const faults of inBatches(all, FAULTS_PER_MESSAGE)) yield { determinations: [], faults };
        throw error;
      }
    },

    async *streamAdoptions() {
      for (const determinations of determinationMessages(await store.read(listAdopted))) yield { determinations };
    },
  };
}

/** Examines and measures each area as it arrives, and keeps only what is to be stored, deflated. */
async function adoption(
  store: RegisterStore,
  measuring: Measuring,
  incoming: IncomingAreas,
  { signal, deadlineMs }: CallContext,
): Promise<Change<Determination[]>> {
  const { validateOnly, sourceEpsg, source } = incoming.terms;
  const { legalBasis, idempotencyKey: key } = fieldsOf(incoming.terms, { legalBasis: requiredProse, idempotencyKey });
  const examiner = { store, datasets: measuring.datasets, pointText: await pointTextIn(sourceEpsg) };
  const faults: string[] = [];
  const areas: AreaToAdopt[] = [];
  let storedBytes = 0;
  const keep = async (sound: SoundArea): Promise<void> => {
    const measured = await measureArea(measuring, sound, sound.evaluated, { signal, deadlineMs });
    areas.push({ ...measured, place: sound.place, decisionNumber: sound.decisionNumber });
    for (const { length } of measured.deflated.values()) storedBytes += length;
    if (storedBytes > MAX_STORED_MIB << 20)
      throw invalidInput(`The areas of an adoption may take ${MAX_STORED_MIB} MiB in the register. Split it.`);
  };

  // The contour service measures one area while the next is examined here.
  let keeping = Promise.resolve();
  for await (const area of incoming.areas()) {
    signal.throwIfAborted();
    const { sound, faults: found } = await examineArea(examiner, area);
    for (const fault of found) faults.push(fault);
    await keeping;
    if (sound && faults.length === 0) keeping = keep(sound);
    // A failure is thrown in its turn; until then it must not count as unhandled.
    keeping.catch(() => undefined);
  }
  await keeping;
  signal.throwIfAborted();

  // The faults wait for the write: a call that is sent again finds its own legal areas, and must get its first answer.
  const apply = async (ledger: Ledger): Promise<Determination[]> => {
    if (faults.length > 0) throw invalidInput(faults);
    return adopt(ledger, { areas, legalBasis, validateOnly, source: placeText(source) });
  };
  const requestHash = hashOf({ adopt: incoming.contentHash(), legalBasis });
  return { key: validateOnly ? '' : key, requestHash, reason: '', apply };
}
