import { workspacePath } from '@doseg/testing';
import ts from 'typescript';

const CUSTOM = {
  'cert-manager.io': 'cert-manager',
  'keda.sh': 'keda',
  'monitoring.coreos.com': 'prometheus-operator',
};

function moduleOf({ apiVersion, kind }) {
  const custom = CUSTOM[apiVersion.split('/')[0]];
  return `${custom ? `@kubernetes-models/${custom}` : 'kubernetes-models'}/${apiVersion}/${kind}`;
}

/** Compiles resources as literals of the Kubernetes types, which finds misspelt keys as well as wrong values. */
export function typeFaults(resources) {
  const path = workspacePath('tests/deploy/rendered.ts');
  const lines = resources.map(
    (resource, i) => `const r${i}: import('${moduleOf(resource)}').I${resource.kind} = ${JSON.stringify(resource)};`,
  );
  const options = {
    strict: true,
    skipLibCheck: true,
    types: [],
    lib: ['lib.es5.d.ts'],
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (name === path ? lines.join('\n') : readFile(name));
  const compiled = ts.createProgram([path], options, host);
  const source = compiled.getSourceFile(path);
  return compiled.getSemanticDiagnostics(source).map(({ start, messageText }) => {
    const { kind, metadata } = resources[source.getLineAndCharacterOfPosition(start).line];
    return `${kind} ${metadata.name}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
  });
}
