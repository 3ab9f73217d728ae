// Writes the client's type declarations to dist/types, with imports that resolve outside this workspace.
import { dirname, relative, resolve, sep } from 'node:path';
import ts from 'typescript';
import { CLIENT_ENTRIES } from './client-entries.mjs';

const { config } = ts.readConfigFile('tsconfig.base.json', ts.sys.readFile);
const options = {
  ...ts.parseJsonConfigFileContent(config, ts.sys, resolve('.')).options,
  noEmit: false,
  incremental: false,
  declaration: true,
  emitDeclarationOnly: true,
  rootDir: resolve('.'),
  outDir: resolve('dist/types'),
};

/** A workspace alias or a bare relative path, as the relative path with an extension that Node.js's resolution wants. */
function portable(specifier, importer) {
  const { resolvedModule } = ts.resolveModuleName(specifier, importer, options, ts.sys);
  if (!resolvedModule || resolvedModule.isExternalLibraryImport) return specifier;
  const path = relative(dirname(importer), resolvedModule.resolvedFileName).split(sep).join('/');
  return `${path.startsWith('.') ? '' : './'}${path.replace(/\.ts$/, '.js')}`;
}

const roots = CLIENT_ENTRIES.map((entry) => resolve(entry.in));
const { diagnostics } = ts.createProgram(roots, options).emit(undefined, (path, text, _bom, _onError, [source]) => {
  const rewrite = (_, lead, specifier) => `${lead}'${portable(specifier, source.fileName)}'`;
  ts.sys.writeFile(path, text.replace(/(from |import\()['"]([^'"]+)['"]/g, rewrite));
});
for (const { messageText } of diagnostics) throw new Error(ts.flattenDiagnosticMessageText(messageText, '\n'));
