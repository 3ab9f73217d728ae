/** No statement here holds up a reader, since replicas of the release before may still be serving. */
export const CHAIN_SQL = `
-- Waits for a write in progress, and keeps others out until the trail is sealed.
select from register for update;

-- One for each audit entry. docs/disputes/record.md gives the format.
create table links (
  sequence bigint primary key,
  station_id text collate "C" not null,
  determination_id bigint,
  -- Whether it was made by this migration, and not with its entry.
  sealed boolean not null,
  parts json not null,
  hash text not null
);
create index on links (station_id, sequence) where determination_id is not null;
create index on links (determination_id) where determination_id is not null;
create index on determinations (sequence);

create trigger immutable before update or delete or truncate on links execute function refuse_change();
alter table links enable always trigger immutable;

-- Release 0.1.0 makes no links. It passes this class of error on as UNAVAILABLE, so its callers send the write again.
create function refuse_unlinked() returns trigger language plpgsql as $$
begin
  if not exists (select from links where sequence = new.last_sequence) then
    raise exception 'The register has been upgraded, and this replica has not. Nothing was written. Send it again.'
      using errcode = 'operator_intervention';
  end if;
  return null;
end $$;
create constraint trigger linked after update on register deferrable initially deferred
  for each row when (new.last_sequence > old.last_sequence) execute function refuse_unlinked();
`;
