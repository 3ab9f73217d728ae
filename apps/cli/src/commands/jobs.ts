import { EvaluationState } from '@doseg/proto/registry/v1/records';
import type { Command } from 'commander';
import { print, printJson } from '../output';
import { type ChangeOptions, addChangeOptions, reportChange } from '../register/change';
import { statusJson, timeJson } from '../register/json';
import { type SessionOptions, addSessionOptions, listStatuses, withSession } from '../register/session';
import { counted, filledTable, timeText } from '../text/register';

export function define(command: Command): void {
  const listing = command
    .command('list', { isDefault: true })
    .description('The stations whose evaluation is pending or parked')
    .option('--messages', 'instead, the latest messages that were parked on the bus, such as malformed ones');
  addSessionOptions(listing, 'doseg jobs list').action((options: SessionOptions & { messages?: boolean }) =>
    options.messages ? listMessages(options) : listJobs(options),
  );

  const retrying = addChangeOptions(command.command('retry'))
    .description('Queue parked jobs again')
    .argument('[id...]', 'their stations; by default all');
  addSessionOptions(retrying, 'doseg jobs retry --wait').action(retry);
  command.addHelpText('after', '\nExample:\n  doseg jobs retry --wait');
}

async function listJobs(options: SessionOptions): Promise<void> {
  const states = [EvaluationState.PENDING, EvaluationState.PARKED];
  const statuses = await withSession(options, ({ registry }) => listStatuses(registry, { states }));
  const jobs = statuses.map((status) => {
    const { station, state, parkedReason } = statusJson(status);
    return { station, state, since: timeJson(status.staleTime), parkedReason };
  });
  const rows = jobs.map(({ station, state, since, parkedReason }) => [
    station,
    state,
    timeText(since),
    parkedReason ?? '',
  ]);
  if (options.json) printJson(jobs);
  else if (rows.length === 0) print('No job is pending or parked.');
  else print(filledTable(['Station', 'State', 'Not current since', 'Why it is parked'], rows));
}

async function listMessages(options: SessionOptions): Promise<void> {
  const { messages } = await withSession(options, ({ events }) => events.listParkedMessages({}));
  const json = messages.map(({ time, data, ...rest }) => ({
    time: timeJson(time),
    ...rest,
    data: data.toString('base64'),
  }));
  // Anybody who may publish chooses a part of the reason, so it must not reach a terminal as it is.
  const rows = json.map(({ time, subject, reason }) => [timeText(time), subject, reason.replace(/\p{Cc}+/gu, ' ')]);
  if (options.json) printJson(json);
  else print(rows.length > 0 ? filledTable(['Time', 'Subject', 'Why it is parked'], rows) : 'No message is parked.');
}

function retry(ids: string[], options: ChangeOptions): Promise<void> {
  return withSession(options, async ({ registry }) => {
    const { stationIds, receipt } = await registry.retryJobs({ stationIds: ids, reason: options.reason ?? '' });
    const text = `${counted(stationIds.length, 'job')} queued again.`;
    await reportChange(registry, { receipt, json: { stations: stationIds }, text }, options);
  });
}
