import type { ChainHead, RecordCheck } from '@doseg/proto/registry/v1/records';

export function headText(head: ChainHead | undefined): string {
  return head ? `${head.hash} (after audit entry ${head.sequence})` : 'none: this server keeps no chain';
}

/** A line for each fault. */
export function recordFaultLines({ faults, faultCount }: RecordCheck): string[] {
  const more = faultCount - faults.length;
  return [...faults.map(({ message }) => message), ...(more > 0 ? [`${more} more are not listed.`] : [])];
}

/** What the check of the record proves, and what not. */
export function recordText(record: RecordCheck | undefined, onlyStationId?: string): string {
  if (!record) return 'The record and the archive were NOT checked: this server is of an earlier release.';
  const { head, sealedSequence, keptSequence, faultCount } = record;
  if (faultCount > 0) return 'The record is NOT intact.';
  return [
    'The record is intact: the audit trail, revisions, determinations and stations agree with the chain of hashes.',
    `Its head is ${headText(head)}.`,
    keptSequence === undefined
      ? "This does not show a chain that the database's owner has rewritten or cut short. Only --head does, with a head kept elsewhere."
      : `The chain passes through the given head, so nothing up to audit entry ${keptSequence} has been rewritten since ` +
        `that head was taken.${keptSequence !== head?.sequence ? ' It says nothing of later entries.' : ''}`,
    ...(sealedSequence > 0
      ? [`Audit entries up to ${sealedSequence} were sealed by an upgrade, and are vouched for only from then on.`]
      : []),
    ...(onlyStationId ? [`The rasters and contours of stations other than ${onlyStationId} were not examined.`] : []),
  ].join('\n');
}
