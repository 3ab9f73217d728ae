import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { freePort, scratchFolder, startServing, workspacePath } from '@doseg/testing';
import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
import { describe, expect, it } from 'vitest';
import { boundaryRules } from '../tools/lint/boundaries.mjs';

const scratch = scratchFolder();
const nx = (...args) =>
  execFileSync(process.execPath, [workspacePath('node_modules/.bin/nx'), ...args], {
    cwd: workspacePath(),
    encoding: 'utf8',
    timeout: 120_000,
  });

describe("Nx's graph", () => {
  const { nodes, dependencies } = JSON.parse(nx('graph', '--print')).graph;
  const importsOf = (name) => dependencies[name].map(({ target }) => target);
  const affectedBy = (file) => JSON.parse(nx('show', 'projects', '--affected', `--files=${file}`, '--json'));

  it('has no cycle, tests included', () => {
    const left = new Set(Object.keys(nodes));
    for (let size; size !== left.size;) {
      size = left.size;
      for (const name of left) if (!importsOf(name).some((other) => left.has(other))) left.delete(name);
    }
    expect([...left]).toEqual([]);
  });

  it('follows a change to all that can feel it, and no farther', () => {
    const byGrid = affectedBy('libs/base/grid/src/grid.ts');
    expect(byGrid).toEqual(expect.arrayContaining(['grid', 'fm', 'reports', 'app-registry', 'app-cli', 'end-to-end']));
    expect(byGrid.filter((name) => ['fault', 'text', 'grpc'].includes(name))).toEqual([]);
    expect(affectedBy('proto/doseg/terrain/v1/terrain.proto')).toEqual(expect.arrayContaining(['api', 'app-terrain']));
    expect(affectedBy('apps/console/src/launch.ts').sort()).toEqual(['app-cli', 'app-console', 'end-to-end', 'tools']);
  });

  it('runs the checks of one project, and then has them cached', () => {
    const check = () => nx('run-many', '--targets=test,typecheck', '--projects=map-style');
    check();
    expect(stripVTControlCharacters(check())).toMatch(/from the cache .* 2 out of 2 tasks/);
  });

  it('caches every worker with the build of its project', () => {
    const workers = Object.values(nodes).flatMap(({ data: { root, targets } }) =>
      readdirSync(workspacePath(root), { recursive: true })
        .filter((path) => path.endsWith('.worker.ts'))
        .map((path) => ({ name: basename(path, '.worker.ts'), outputs: targets.build?.outputs ?? [] })),
    );
    expect(workers.length).toBeGreaterThan(0);
    expect(workers.filter(({ name, outputs }) => !outputs.includes(`{workspaceRoot}/dist/workers/${name}`))).toEqual(
      [],
    );
  });

  it('has at most 24 libraries, each with a README', () => {
    const roots = Object.values(nodes).flatMap(({ type, data }) => (type === 'lib' ? data.root : []));
    expect(roots).toContain('libs/law/act');
    expect(roots.length).toBeLessThanOrEqual(24);
    expect(roots.filter((root) => !existsSync(workspacePath(root, 'README.md')))).toEqual([]);
  });
});

describe('the linter', () => {
  const eslint = new ESLint({
    cwd: workspacePath(),
    overrideConfigFile: true,
    overrideConfig: [{ languageOptions: { parser: tseslint.parser } }, ...boundaryRules(['**/*.test.ts'])],
  });

  it.each([
    ['libs/law/act/src/a.ts', "import '@doseg/grid';", false],
    ['libs/law/act/src/a.ts', "import '@doseg/p1546';", true],
    ['libs/law/act/src/a.ts', "await import('@doseg/p1546');", true],
    ['libs/law/act/src/a.ts', "import '../../../radio/fm/src/index';", true],
    ['libs/law/act/src/a.ts', "import 'node:fs';", true],
    ['libs/law/act/src/a.ts', "import '@doseg/testing';", true],
    ['libs/law/act/src/a.test.ts', "import '@doseg/testing';", false],
    ['libs/law/act/src/a.test.ts', "import '@doseg/demo';", true],
    ['libs/base/file-io/src/a.ts', "import '@doseg/proto/type/v1/grid';", true],
    ['libs/dev/testing/src/a.ts', "import '@doseg/fault';", true],
    ['apps/registry/src/a.ts', "import '@doseg/app-terrain';", true],
    ['apps/cli/src/a.ts', "import '@doseg/app-terrain';", false],
  ])('in %s, for %s, objects: %s', async (filePath, code, objects) => {
    const [{ messages }] = await eslint.lintText(code, { filePath });
    expect(messages.filter(({ ruleId }) => !ruleId)).toEqual([]);
    expect(messages.length > 0).toBe(objects);
  });
});

it.each(['propagation', 'interference', 'contour', 'evaluator', 'console'])('runs the %s app alone', async (app) => {
  // Nothing listens there: a service must start before those that it calls.
  const nowhere = `127.0.0.1:${await freePort()}`;
  const elsewhere = ['TERRAIN', 'PROPAGATION', 'INTERFERENCE', 'CONTOUR', 'REGISTRY', 'EVALUATOR'].map((name) => [
    `DOSEG_${name}_ADDRESS`,
    nowhere,
  ]);
  const env = { ...Object.fromEntries(elsewhere), DOSEG_NATS_URL: `nats://${nowhere}`, DOSEG_DATA: scratch(app) };
  const serving = await startServing([], env, { app });
  const { status } = await fetch(`${serving.httpUrl}/healthz`);
  await serving.stop('SIGKILL');
  expect(status).toBe(200);
  expect(JSON.parse(serving.log[0]).services).toEqual([app]);
});

it('names only files and headings that exist in the docs', () => {
  const docs = readdirSync(workspacePath('docs'), { recursive: true }).map((name) => `docs/${name}`);
  const read = (page) => readFileSync(workspacePath(page), 'utf8');
  const anchorsOf = (page) =>
    read(page)
      .match(/(?<=^#+ ).*/gm)
      .map((heading) =>
        heading
          .toLowerCase()
          .replace(/[^\p{L}\d _-]/gu, '')
          .replaceAll(' ', '-'),
      );
  const exists = (target) => {
    const [path, anchor] = target.split('#');
    return existsSync(workspacePath(path)) && (!anchor || anchorsOf(path).includes(anchor));
  };
  const missing = ['README.md', 'CONTRIBUTING.md', ...docs]
    .filter((page) => page.endsWith('.md'))
    .flatMap((page) => {
      const quoted = read(page).match(/(?<=`)(apps|libs|tools|tests|proto)\/[\w./-]*(?=`)/g) ?? [];
      const linked = (read(page).match(/(?<=\]\()[\w./#-]+(?=\))/g) ?? []).map((link) =>
        link.startsWith('#') ? page + link : join(dirname(page), link),
      );
      return [...quoted, ...linked].filter((target) => !exists(target)).map((target) => `${page}: ${target}`);
    });
  expect(missing).toEqual([]);
});
