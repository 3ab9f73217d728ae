import { readFileSync, readdirSync } from 'node:fs';

const projects = ['apps', 'libs'].flatMap((folder) =>
  readdirSync(folder).map((name) => ({
    root: `${folder}/${name}`,
    ...JSON.parse(readFileSync(`${folder}/${name}/project.json`, 'utf8')),
  })),
);
const pureImports = projects.filter(({ tags }) => tags.includes('pure')).map(({ name }) => name);

const EVERYWHERE = [
  { regex: '^(\\.\\./)+[^.].*/src/', message: 'Import another project by its @doseg/ name.' },
  { regex: '^@doseg/testing$', message: 'Test support is for tests.' },
];
const NO_APPS = { regex: '^@doseg/app-', message: 'Only the cli composes apps.' };
const PURE = {
  regex: `^(node:|@grpc/|@doseg/(?!(${pureImports.join('|')})$))`,
  message: 'A pure library knows nothing of gRPC, files or clocks.',
};

/** ESLint rules that hold each project to the tags in its project.json. */
export function boundaryRules(ignores) {
  return projects.map(({ root, tags }) => {
    const pure = tags.includes('pure');
    const patterns = [...EVERYWHERE, ...(tags.includes('composer') ? [] : [NO_APPS]), ...(pure ? [PURE] : [])];
    return {
      files: [`${root}/**/*.{ts,tsx}`],
      ignores,
      rules: {
        'no-restricted-imports': ['error', { patterns }],
        'no-restricted-globals': pure ? ['error', 'Date', 'performance', 'process', 'fetch', 'setTimeout'] : 'off',
      },
    };
  });
}
