// ESLint rules that hold imports to the order of the folders. docs/architecture.md says what each folder is for.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

/** From the top. A project imports from its own folder and from those after it. */
const FOLDERS = [
  'apps',
  'libs/dev',
  'libs/files',
  'libs/coverage',
  'libs/platform',
  'libs/radio',
  'libs/law',
  'libs/base',
];

const workspace = join(import.meta.dirname, '../..');
const projects = FOLDERS.flatMap((folder, level) =>
  readdirSync(join(workspace, folder)).map((child) => {
    const root = `${folder}/${child}`;
    const { name, tags = [] } = JSON.parse(readFileSync(join(workspace, root, 'project.json'), 'utf8'));
    return { name, root, level, isPure: tags.includes('pure') };
  }),
);

/** Matches the imports of these projects. The generated messages, `@doseg/proto`, are part of `api`. */
function importsOf(some) {
  const names = some.flatMap(({ name }) => (name === 'api' ? [name, 'proto'] : [name]));
  return `^@doseg/(${names.join('|')})(/|$)`;
}

function bansOf(project, isTest) {
  const { name, level, isPure } = project;
  const above = projects.filter((other) => other.level < level && other.name !== 'testing');
  const bans = [
    { regex: '^(\\.\\./)+[^.].*/src/', message: 'Import another project by its @doseg/ name.' },
    { regex: '^doseg/', message: 'That is the name for other programs. Import it by its @doseg/ name.' },
  ];
  if (above.length > 0) bans.push({ regex: importsOf(above), message: `Imports point down: ${FOLDERS.join(', ')}.` });
  if (name === 'testing')
    bans.push({ regex: '^@doseg/', message: 'Any test may import this library, so it imports none.' });
  if (isTest) return bans;

  bans.push({ regex: '^@doseg/testing$|/fixtures$|\\.fixture$', message: 'Test support is for tests.' });
  if (name !== 'app-cli') bans.push({ regex: '^@doseg/app-', message: 'Only the cli composes apps.' });
  if (isPure) {
    const impure = importsOf(projects.filter((other) => !other.isPure));
    bans.push({ regex: `^node:|^@grpc/|${impure}`, message: 'A pure library knows nothing of gRPC, files or clocks.' });
  }
  return bans;
}

function rulesOf(bans) {
  const lazily = ({ regex, message }) => ({
    selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\u002F')}/]`,
    message,
  });
  return {
    'no-restricted-imports': ['error', { patterns: bans }],
    'no-restricted-syntax': ['error', ...bans.map(lazily)],
  };
}

export function boundaryRules(tests) {
  return projects.flatMap((project) => [
    { files: tests.map((test) => `${project.root}/${test}`), rules: rulesOf(bansOf(project, true)) },
    {
      files: [`${project.root}/**/*.{ts,tsx}`],
      ignores: tests,
      rules: {
        ...rulesOf(bansOf(project, false)),
        'no-restricted-globals': project.isPure
          ? ['error', 'Date', 'performance', 'process', 'fetch', 'setTimeout']
          : 'off',
      },
    },
  ]);
}
