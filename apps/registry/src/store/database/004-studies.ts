/** A study is no part of the record: nothing refers to it, and it may be changed and deleted. */
export const STUDIES_SQL = `
create table studies (
  id text collate "C" primary key,
  name text not null,
  -- The name in lower case, made by the registry so that the database's locale does not matter.
  name_key text collate "C" not null unique,
  note text not null,
  etag text not null,
  actor text not null,
  time timestamptz not null,
  option_count integer not null,
  station_count integer not null,
  options json not null,
  test_points json not null
);
`;
