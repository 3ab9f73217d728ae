// Bundles the console's browser application with its libraries, under names that change with their content.
import { copyFileSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';

const SOURCE = 'apps/console/browser';
const outdir = 'dist/console';

rmSync(outdir, { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: [`${SOURCE}/main.tsx`, `${SOURCE}/styles/main.css`],
  entryNames: '[name]-[hash]',
  outdir,
  bundle: true,
  splitting: true,
  minify: true,
  metafile: true,
  format: 'esm',
  target: 'es2022',
  charset: 'utf8',
  logLevel: 'warning',
});
const page = readFileSync(`${SOURCE}/index.html`, 'utf8').replace(/main\.(js|css)/g, (_, extension) => {
  const built = Object.keys(metafile.outputs).map((path) => basename(path));
  return built.find((name) => name.startsWith('main-') && name.endsWith(extension));
});
writeFileSync(join(outdir, 'index.html'), page);
copyFileSync(`${SOURCE}/icon.svg`, join(outdir, 'icon.svg'));
writeFileSync(join(outdir, 'licences.txt'), licencesOf(Object.keys(metafile.inputs)));

/** The bundle carries other people's code, and so their notices. */
function licencesOf(inputs) {
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  return [...folders]
    .sort()
    .flatMap((folder) =>
      readdirSync(folder)
        .filter((name) => /^licen[cs]e/i.test(name))
        .map((name) => `${basename(folder)}\n\n${readFileSync(join(folder, name), 'utf8')}`),
    )
    .join('\n\n');
}
