import { GROUPINGS, type Grouping, listProgrammes } from '@doseg/evaluation';
import { invalidInput } from '@doseg/fault';
import { type Command, Option } from 'commander';
import { print, printJson, printWarnings } from '../output';
import { type FileOptions, addFileOptions } from '../programmes/file-options';
import { groupJson } from '../programmes/group-json';
import { groupText, groupsTable } from '../programmes/group-text';
import { type Session, type SessionOptions, addSessionOptions, withSession } from '../register/session';

interface ProgrammesOptions extends SessionOptions, FileOptions {
  readonly by: Grouping;
  readonly municipalities?: boolean;
  readonly departed?: boolean;
}

export function define(command: Command): void {
  command
    .argument('[name...]', 'programmes, in which case and č, š, ž do not count; without any, all are listed')
    .addOption(
      new Option('--by <grouping>', 'take the names as holders, or as the ids of stations to count together')
        .choices(GROUPINGS)
        .default('programme'),
    )
    .option('--municipalities', 'list every municipality; with names, --json always does')
    .option('--departed', 'only those with a station that departs from its legal area');
  addFileOptions(command, 'gets a folder for each name, with a map, polygons and municipalities');
  command.option('--legal', 'make those files, and list the municipalities, of the legal areas');
  addSessionOptions(
    command,
    'doseg programmes',
    'doseg programmes "Radio Ena" --out programmes --language sl',
    'doseg programmes --by holder',
    'doseg programmes --by stations si-krvavec-98900 si-kum-99900',
  ).action((names: string[], options: ProgrammesOptions) => {
    if (options.out !== undefined && names.length === 0) throw invalidInput('Name the programmes that --out is for.');
    return withSession(options, (session) => show(session, names, options));
  });
}

async function show(session: Session, names: string[], options: ProgrammesOptions): Promise<void> {
  const { by: grouping, out, legal = false, municipalities = false, departed: onlyDeparted } = options;
  const withMunicipalities = municipalities || names.length > 0;
  const request = { grouping, names, withMunicipalities, onlyDeparted, withCells: out !== undefined };
  const list = await listProgrammes(session.programmes, request);
  const folders =
    out === undefined
      ? []
      : await (await import('../programmes/write-files')).writeGroupFiles(session, list, grouping, { ...options, out });

  printWarnings(list.territory.warnings);
  const groups = list.groups.map((group) => groupJson(group, grouping, withMunicipalities));
  if (options.json) printJson(groups.map((group, i) => ({ ...group, folder: folders.at(i) })));
  else if (groups.length === 0)
    print(onlyDeparted ? 'None departs from its legal area.' : `No station in force has a ${grouping}.`);
  else if (!withMunicipalities) print(groupsTable(groups, grouping));
  else {
    const texts = groups.map((group) => groupText(group, { legal, allMunicipalities: municipalities }));
    print([...texts, ...folders.map((folder) => `Files are in ${folder}`)].join('\n\n'));
  }
}
