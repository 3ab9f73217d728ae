const IMMUTABLE = ['audit', 'revisions', 'bases', 'artifacts', 'evaluations', 'determinations', 'events', 'answers'];

/** `json`, not `jsonb`: it keeps the very text that was written. */
export const REGISTER_SQL = `
-- One row. Every write locks it first, so writes have one order and the counters have no gaps.
create table register (
  only_row boolean primary key default true check (only_row),
  today text not null default '',
  basis_id bigint,
  last_sequence bigint not null default 0,
  last_cursor bigint not null default 0,
  last_evaluation_id bigint not null default 0,
  last_determination_id bigint not null default 0
);
insert into register default values;

-- One row: how far the events have reached the bus.
create table outbox (
  only_row boolean primary key default true check (only_row),
  published_cursor bigint not null default 0
);
insert into outbox default values;

create table audit (
  sequence bigint primary key,
  station_id text collate "C" not null,
  -- Whether the entry changed what a calculation reads.
  technical boolean not null,
  entry json not null
);
create index on audit (station_id, sequence);

-- A revision and a basis take the sequence of the audit entry that made them as their id.
create table revisions (
  id bigint primary key references audit deferrable initially deferred,
  station_id text collate "C" not null,
  revision integer not null,
  etag text not null,
  revoked boolean not null,
  technical_hash text not null,
  station json not null,
  unique (station_id, revision)
);

create table bases (
  id bigint primary key references audit deferrable initially deferred,
  hash text not null,
  basis json not null
);

create table artifacts (
  hash text collate "C" primary key,
  deflated bytea not null
);
alter table artifacts alter deflated set storage external;

create table evaluations (
  id bigint primary key,
  station_id text collate "C" not null,
  basis_id bigint not null references bases,
  -- The station's own revision, and then those of its possible interferers.
  revision_ids bigint[] not null,
  inputs_key text not null,
  limiting_ids text[] not null,
  record json not null,
  grid json not null,
  artifacts json not null,
  difference json,
  summary_json text not null
);
create index on evaluations (station_id, id);

create table determinations (
  id bigint primary key,
  station_id text collate "C" not null,
  sequence bigint not null references audit deferrable initially deferred,
  evaluation_id bigint not null references evaluations,
  revision_ids bigint[] not null,
  record json not null
);
create index on determinations (station_id, id);

-- Where each station stands now. A pending station's job is due until the bus has it.
create table stations (
  id text collate "C" primary key,
  revision_id bigint not null references revisions,
  band text not null,
  frequency_hz integer not null,
  country text not null,
  search_text text not null,
  valid_from text collate "C",
  valid_until text collate "C",
  validity text not null check (validity in ('in-force', 'upcoming', 'expired', 'revoked')),
  state text not null check (state in ('current', 'pending', 'parked', 'exempt')),
  stale_time timestamptz,
  stale_sequence bigint,
  job text check (job in ('due', 'queued', 'running')),
  job_id uuid,
  job_trace json,
  parked_reason text,
  evaluation_id bigint references evaluations,
  determination_id bigint references determinations,
  -- Tells one departure from another; null while there is none.
  departure_key text
);
create index on stations (band, frequency_hz);
create index on stations (job) where job is not null;

create table events (
  cursor bigint primary key,
  id uuid not null unique,
  time timestamptz not null,
  station_id text collate "C" not null,
  body json not null,
  trace json not null
);
create index on events (station_id, cursor);
create index on events (time);

-- The first answer to each idempotency key.
create table answers (
  actor text not null,
  key text not null,
  request_hash text not null,
  answer json not null,
  primary key (actor, key)
);

create function refuse_change() returns trigger language plpgsql as $$
begin
  raise exception 'The rows of % never change.', tg_table_name using errcode = 'restrict_violation';
end $$;
${IMMUTABLE.map(
  (table) => `
create trigger immutable before update or delete or truncate on ${table} execute function refuse_change();
alter table ${table} enable always trigger immutable;`,
).join('')}
`;
