import type { Client, Connection } from '@doseg/grpc';
import { EventServiceService } from '@doseg/proto/events/v1/event_service';
import { JobServiceService } from '@doseg/proto/registry/v1/job';
import { RegistryServiceService } from '@doseg/proto/registry/v1/registry';

export type RegistryClient = Client<typeof RegistryServiceService>;
export type JobClient = Client<typeof JobServiceService>;
export type EventClient = Client<typeof EventServiceService>;

export interface RegistryClients {
  readonly registry: RegistryClient;
  readonly jobs: JobClient;
  readonly events: EventClient;
}

/** The three services that a registry serves. */
export function registryClients(connection: Connection): RegistryClients {
  return {
    registry: connection.client(RegistryServiceService),
    jobs: connection.client(JobServiceService),
    events: connection.client(EventServiceService),
  };
}

/** The most items that the registry puts in a page. */
export const MAX_PAGE_SIZE = 1000;

/** Each page of a list in turn. */
export async function* pagesOf<Page extends { readonly nextPageToken: string }>(
  fetchPage: (pageToken: string) => Promise<Page>,
): AsyncGenerator<Page> {
  let pageToken = '';
  do {
    const page = await fetchPage(pageToken);
    yield page;
    pageToken = page.nextPageToken;
  } while (pageToken !== '');
}
