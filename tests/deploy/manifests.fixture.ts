import { execFileSync } from 'node:child_process';
import { program, workspacePath } from '@doseg/testing';
import { parseAllDocuments } from 'yaml';

export const KUBECTL = program('kubectl');

export const parseManifests = (text) => parseAllDocuments(text).map((document) => document.toJS());

/** The resources of an overlay, as `kubectl apply -k` would send them. */
export function render(overlay) {
  return parseManifests(
    execFileSync('kubectl', ['kustomize', workspacePath('deploy/overlays', overlay)], { encoding: 'utf8' }),
  );
}

export const ofKind = (resources, kind) => resources.filter((resource) => resource.kind === kind);

export const named = (resources, kind, name) => ofKind(resources, kind).find(({ metadata }) => metadata.name === name);

/** Doseg's own workloads: the service that each runs, its pod and its container. */
export function workloadsOf(resources) {
  return ofKind(resources, 'Deployment').map(({ metadata, spec }) => ({
    name: metadata.name,
    service: spec.template.spec.containers[0].args[1],
    labels: spec.template.metadata.labels,
    pod: spec.template.spec,
    container: spec.template.spec.containers[0],
  }));
}

/** A container's environment, as the kubelet puts it together. */
export function environmentOf(resources, { envFrom = [], env = [] }, secretOf) {
  return Object.assign(
    {},
    ...envFrom.map(({ configMapRef }) => named(resources, 'ConfigMap', configMapRef.name).data),
    ...env.map(({ name, value, valueFrom }) => ({ [name]: value ?? secretOf(valueFrom.secretKeyRef) })),
  );
}
