// knip finds files, exports and packages that nothing uses. These are the programs that it cannot see being started.
export default {
  entry: [
    'apps/*/src/main.ts',
    '**/*.worker.ts',
    'apps/console/browser/main.tsx',
    'libs/platform/api/src/client.ts',
    'libs/radio/fm/assembly/index.ts',
    'tools/bench/{main.ts,report-peak.cjs}',
    'tools/release/check-*.ts',
    'tests/deploy/cluster-dns.mjs',
    'examples/*.mjs',
    '.ci/count.mjs',
  ],
};
