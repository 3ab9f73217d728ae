import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { VERSION } from '@doseg/file-io';
import { combinationFaults, readSettings, unknownVariables } from '@doseg/server';
import { describeWith, program, workspacePath } from '@doseg/testing';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { SERVICES } from '../../apps/cli/src/service-table';
import { KUBECTL, environmentOf, named, ofKind, parseManifests, render, workloadsOf } from './manifests.fixture';
import { typeFaults } from './type-faults.fixture';

const NAMES = SERVICES.map(({ name }) => name).sort();

function expectValidSettings(env) {
  expect(unknownVariables(env)).toEqual([]);
  expect(combinationFaults(readSettings(env))).toEqual([]);
}

const selects = ({ matchLabels = {}, matchExpressions = [] }, labels) =>
  Object.entries(matchLabels).every(([key, value]) => labels[key] === value) &&
  matchExpressions.every(({ key, values }) => values.includes(labels[key]));

/** Whether the policies let one pod open a connection to another's gRPC port. */
function mayConnect(resources, from, to) {
  const allows = (own, direction, side, other) =>
    ofKind(resources, 'NetworkPolicy')
      .filter(({ spec }) => selects(spec.podSelector, own.labels))
      .flatMap(({ spec }) => spec[direction] ?? [])
      .filter(({ ports }) => ports.some(({ port }) => port === 50051))
      .some((rule) => rule[side]?.some(({ podSelector }) => podSelector && selects(podSelector, other.labels)) ?? true);
  return allows(from, 'egress', 'to', to) && allows(to, 'ingress', 'from', from);
}

describeWith([KUBECTL], 'the Kubernetes manifests', () => {
  const overlays = { trial: render('trial'), production: render('production') };

  it('fit the Kubernetes types, where a misspelt key would not', () => {
    const shell = parseManifests(readFileSync(workspacePath('deploy/data-shell.yaml'), 'utf8'));
    const misspelt = JSON.parse(JSON.stringify(shell[0]).replace('readOnlyRootFilesystem', 'readonlyRootFilesystem'));
    expect(typeFaults([...overlays.trial, ...overlays.production, ...shell, misspelt])).toEqual([
      expect.stringMatching(/^Pod doseg-data-shell: .*readonlyRootFilesystem/),
    ]);
  });

  describe.each(Object.entries(overlays))('of %s', (_, resources) => {
    const workloads = workloadsOf(resources);
    const workloadOf = (service) => workloads.find((workload) => workload.service === service);

    it('run every service, and hold no secret', () => {
      expect(workloads.map(({ service }) => service).sort()).toEqual(NAMES);
      expect(ofKind(resources, 'Secret')).toEqual([]);
    });

    it.each(workloads)('give $service valid settings, time to drain and few rights', ({ pod, container }) => {
      const env = environmentOf(resources, container, () => 'a secret'.repeat(8));
      expectValidSettings(env);
      const { drainDelaySeconds, drainSeconds } = readSettings(env);
      expect(pod.terminationGracePeriodSeconds).toBeGreaterThan(drainDelaySeconds + drainSeconds);
      expect(container.image).toMatch(new RegExp(`doseg:${VERSION}$`));
      expect(container.securityContext).toMatchObject({ readOnlyRootFilesystem: true });
      expect(pod.securityContext).toMatchObject({ runAsNonRoot: true });
      expect(container.resources.limits.memory).toBeDefined();
    });

    it.each(workloads)('give $service a headless service and a disruption budget of its own', ({ name, labels }) => {
      expect(named(resources, 'Service', name).spec).toMatchObject({ clusterIP: 'None', selector: labels });
      expect(named(resources, 'PodDisruptionBudget', name).spec.selector.matchLabels).toEqual(labels);
    });

    it('let each service reach those that it calls, and a calculating service nothing above it', () => {
      const calls = [
        ...SERVICES.flatMap(({ name, needs }) => needs.map((needed) => [name, needed])),
        ...NAMES.filter((name) => !['registry', 'console'].includes(name)).map((name) => ['registry', name]),
      ];
      expect(calls.filter(([from, to]) => !mayConnect(resources, workloadOf(from), workloadOf(to)))).toEqual([]);
      expect(mayConnect(resources, workloadOf('terrain'), workloadOf('evaluator'))).toBe(false);
    });
  });

  it('have an entry in the runbook for every alert', () => {
    const alerts = named(overlays.production, 'PrometheusRule', 'doseg').spec.groups[0].rules.map(({ alert }) => alert);
    const entries = readFileSync(workspacePath('docs/operators/runbook.md'), 'utf8').match(/(?<=^\| `)Doseg\w+/gm);
    expect(entries).toEqual(alerts);
  });
});

describeWith([program('docker-compose')], 'docker-compose.yml', () => {
  it('is valid, and runs every service with valid settings and loopback ports', () => {
    const options = { cwd: workspacePath(), env: { ...process.env, DOSEG_PASSWORD: 'secret' }, encoding: 'utf8' };
    const { services } = parse(execFileSync('docker-compose', ['config'], options));
    expect(Object.keys(services)).toEqual(expect.arrayContaining([...NAMES, 'postgres', 'nats']));
    for (const name of NAMES) {
      expect(services[name]).toMatchObject({ image: `doseg:${VERSION}`, read_only: true });
      expect(services[name].command.slice(0, 2)).toEqual(['serve', name]);
      expectValidSettings(services[name].environment);
      for (const port of services[name].ports ?? []) expect(JSON.stringify(port)).toContain('127.0.0.1');
    }
  });
});
