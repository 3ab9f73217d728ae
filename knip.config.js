// knip finds files, exports and packages that nothing uses.
export default {
  // The programs that it cannot see being started.
  entry: [
    'apps/*/src/main.ts',
    '**/*.worker.ts',
    'apps/console/browser/main.tsx',
    'libs/platform/api/src/client.ts',
    'libs/radio/fm/assembly/index.ts',
    'tools/bench/{main.ts,report-peak.cjs}',
    'tools/chaos/main.ts',
    'tools/release/{check,record}-*.ts',
    'tests/deploy/cluster-dns.mjs',
    'examples/*.mjs',
    '.ci/count.mjs',
  ],
  // Named in text: the fonts' files, the types that manifests are checked against, and Nx's reader of imports.
  ignoreDependencies: ['dejavu-fonts-ttf', /kubernetes-models/, '@nx/js'],
  // Tests call programs of the system, and two constants may have one value.
  exclude: ['binaries', 'duplicates'],
};
