import { MAX_TEXT_LENGTH } from '@doseg/act';
import { groupingCodec } from '@doseg/evaluation';
import { invalidInput } from '@doseg/fault';
import type { Handlers } from '@doseg/grpc';
import type {
  ListProgrammesRequest,
  ListProgrammesResponse,
  ProgrammeServiceService,
} from '@doseg/proto/evaluator/v1/programmes';
import type { Warning } from '@doseg/proto/type/v1/warning';
import { answerStream } from '../answer-stream';
import { artifactSender } from '../artifact-sender';
import { Baseline, type BaselineServices, type Entry } from '../proposals/baseline';
import type { Counter } from './counter';
import { figuresOfGroups, remarksOn } from './group-figures';
import { type Group, chosenStations, groupsBy, keyOf, namedGroups } from './groups';
import { inSteps } from './in-steps';
import { datasetRemarks, isCounted, spellingRemarks, ungroupedRemarks } from './remarks';

const MAX_NAMES = 1000;

export function listHandler(
  services: BaselineServices,
  counter: Counter,
): Handlers<typeof ProgrammeServiceService>['listProgrammes'] {
  return (request, call) =>
    answerStream<NonNullable<ListProgrammesResponse['part']>>(async ({ send, onProgress }) => {
      checkNames(request);
      const baseline = await Baseline.read({ ...services, call });
      const { dataset, entries } = baseline;
      const { groups, remarks } = select(entries, request);
      const country = await counter.countries.of(dataset, request);
      const warnings = [...datasetRemarks(dataset), ...remarks];
      send({ $case: 'territory', value: { datasetId: dataset.id, whole: country.whole, warnings } });

      const attach = request.withCells ? artifactSender((value) => send({ $case: 'chunk', value })) : undefined;
      const counting = { baseline, counter, country, call, attach };
      for await (const some of inSteps(groups, onProgress, (batch) => figuresOfGroups(batch, counting))) {
        call.signal.throwIfAborted();
        for (const value of some) send({ $case: 'group', value });
      }
    });
}

function checkNames({ grouping, names, withCells }: ListProgrammesRequest): void {
  if (names.length > MAX_NAMES) throw invalidInput(`Give at most ${MAX_NAMES} names, not ${names.length}.`);
  if (names.some((name) => name.length > MAX_TEXT_LENGTH)) {
    throw invalidInput(`A name has at most ${MAX_TEXT_LENGTH} characters.`);
  }
  if (names.length > 0) return;
  if (groupingCodec.decode(grouping) === 'stations') throw invalidInput('Name the stations to count together.');
  if (withCells) throw invalidInput('Name the programmes or holders whose cells are wanted.');
}

function select(
  entries: readonly Entry[],
  { grouping, names, onlyDeparted }: ListProgrammesRequest,
): { groups: Group<Entry>[]; remarks: Warning[] } {
  const kind = groupingCodec.decode(grouping) ?? 'programme';
  const isWanted = ({ members }: Group<Entry>): boolean =>
    !onlyDeparted || members.some((entry) => isCounted(entry) && entry.departs);
  if (kind === 'stations') {
    const chosen = chosenStations(entries, names);
    return { groups: [chosen].filter(isWanted), remarks: remarksOn(chosen.members) };
  }
  const all = groupsBy(entries, kind);
  const isWhole = names.length === 0;
  const groups = (
    isWhole ? [...all.values()].filter(({ members }) => members.some(isCounted)) : namedGroups(all, names, kind)
  ).filter(isWanted);
  const ungrouped = entries.filter((entry) => isCounted(entry) && keyOf(entry.station, kind) === '');
  const examined = (isWhole && !onlyDeparted ? [...all.values()] : groups).flatMap(({ members }) => members);
  return {
    groups,
    remarks: [...groups.flatMap(spellingRemarks), ...ungroupedRemarks(ungrouped, kind), ...remarksOn(examined)],
  };
}
