/** No statement here holds up a reader, since replicas of the release before may still be serving. */
export const ADOPTION_SQL = `
-- Waits for a write in progress, which would otherwise deadlock with the new references.
select from register for update;

-- The area of an adopted determination, whose own evaluation_id is that of its baseline.
create table adoptions (
  determination_id bigint primary key references determinations,
  station_id text collate "C" not null,
  sequence bigint not null references audit deferrable initially deferred,
  grid json not null,
  artifacts json not null,
  summary_json text not null
);
create index on adoptions (sequence);

create table annulments (
  determination_id bigint primary key references determinations,
  station_id text collate "C" not null,
  sequence bigint not null references audit deferrable initially deferred,
  record json not null
);
create index on annulments (sequence);
create index on links (station_id) where parts ->> 'annulment' is not null;
${['adoptions', 'annulments']
  .map(
    (table) => `
create trigger immutable before update or delete or truncate on ${table} execute function refuse_change();
alter table ${table} enable always trigger immutable;`,
  )
  .join('')}
`;
