import { execFile } from 'node:child_process';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { describeWith, program, scratchFolder, workspacePath } from '@doseg/testing';
import { expect, it } from 'vitest';
import { parse, stringify } from 'yaml';

const CASES = workspacePath('tests/deploy/alert-cases.yaml');
const read = (path) => parse(readFileSync(path, 'utf8'));

describeWith([program('promtool')], 'the alert rules', () => {
  const scratch = scratchFolder();
  const { spec } = read(workspacePath('deploy/components/monitoring/alerts.yaml'));

  it('fire and stay quiet where promtool is told to expect it', async () => {
    writeFileSync(scratch('rules.yaml'), stringify(spec));
    copyFileSync(CASES, scratch('cases.yaml'));
    const outcome = await new Promise((resolve) => {
      execFile('promtool', ['test', 'rules', scratch('cases.yaml')], (error) => resolve(error?.message ?? 'passed'));
    });
    expect(outcome).toBe('passed');
  });

  it('each have a case that fires, and a row in the runbook', () => {
    const names = spec.groups.flatMap(({ rules }) => rules.map(({ alert }) => alert));
    const checks = read(CASES).tests.flatMap((test) => test.alert_rule_test);
    const fired = checks.filter((check) => check.exp_alerts).map(({ alertname }) => alertname);
    expect(new Set(fired)).toEqual(new Set(names));
    const runbook = readFileSync(workspacePath('docs/operators/runbook.md'), 'utf8');
    expect(names.filter((name) => !runbook.includes(`| \`${name}\` |`))).toEqual([]);
  });
});
