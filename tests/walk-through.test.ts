// Follows docs/walk-through.md: runs each `sh` block, and finds each `text` block in what the last one printed.
import { execFile, spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';
import { DOSEG, doseg, endProcess, scratchFolder, workspacePath } from '@doseg/testing';
import { expect, it, onTestFinished } from 'vitest';

const PAGE = readFileSync(workspacePath('docs/walk-through.md'), 'utf8');
const BLOCKS = [...PAGE.matchAll(/^```(\w*)\n(.*?)\n```$/gms)].map(([, kind, text]) => ({ kind, text }));
const [START, SETTING, ...STEPS] = BLOCKS;
const SETTING_LINE = /export DOSEG_SERVER=\S+/;

const scratch = scratchFolder();
const PLACE = { cwd: scratch(), env: { NODE: process.execPath, SCRIPT: DOSEG } };

/** Starts the demonstration as the page does, but on free ports. Gives the line that it tells the user to type. */
async function startDemonstration() {
  const [, ...words] = START.text.split(' ');
  const child = spawn(process.execPath, [DOSEG, ...words, '--port', '0', '--http-port', '0'], {
    ...PLACE,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let log = '';
  child.stderr.on('data', (chunk) => (log += chunk));
  onTestFinished(() => endProcess(child));
  for await (const line of createInterface(child.stdout)) {
    if (SETTING_LINE.test(line)) return line;
  }
  throw new Error(`The demonstration ended without saying how to reach it:\n${log}`);
}

async function outputOf(...commands) {
  const script = ['doseg() { "$NODE" "$SCRIPT" "$@"; }', ...commands].join('\n');
  return (await promisify(execFile)('/bin/sh', ['-ec', script], { ...PLACE, timeout: 170_000 })).stdout;
}

/** Whole lines, in order. A line of … stands for any lines, and … within a line for any of its text. */
function patternOf(quoted) {
  const literal = (line) => line.replaceAll(/[$()*+.?[\\\]^{|}]/g, '\\$&').replaceAll('…', '.*');
  const lines = quoted.split('\n').map((line) => (line === '…' ? '(?:.*\n)*' : `${literal(line)}\n`));
  return new RegExp(`^${lines.join('')}`, 'm');
}

it('names the port that the demonstration usually takes', async () => {
  const [, port] = /^export DOSEG_SERVER=127\.0\.0\.1:(\d+)$/.exec(SETTING.text);
  expect((await doseg(['demo', '--help'])).stdout).toMatch(new RegExp(`--port .* ${port}\\b`));
});

it('prints what the page quotes, and writes the files that it names', { timeout: 600_000 }, async () => {
  expect(new Set(STEPS.map(({ kind }) => kind))).toEqual(new Set(['sh', 'text']));
  const setting = await startDemonstration();
  let [commands, output] = ['', ''];
  for (const { kind, text } of STEPS) {
    if (kind === 'sh') [commands, output] = [text, await outputOf(setting, text)];
    else expect.soft(output, `${commands}\nprinted:\n${output}`).toMatch(patternOf(text));
  }

  const folders = PAGE.match(/(?<=[` ])out\/[\w./-]*\w/g);
  const files = PAGE.match(/(?<=`)[\w-]+\.(pdf|gpkg|txt)(?=`)/g);
  expect(folders.filter((path) => !existsSync(scratch(path)))).toEqual([]);
  expect(files.filter((name) => !folders.some((folder) => existsSync(scratch(folder, name))))).toEqual([]);
});
