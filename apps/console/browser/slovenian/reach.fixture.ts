// Which source the console can show sentences from. A new file is within reach unless it is named here.

/** Parts of paths. */
export const OUT_OF_REACH = [
  // The command line's own, and what only starts a service or builds its terrain.
  /^apps\/cli\/|^libs\/dev\/|\/(launch|metrics|relay|registry|[a-z]+-options)\.ts$/,
  /server\/src\/(command-line|serve|settings)\/|host\/(descriptors|http-port|readiness)|grpc\/src\/(bind-port|tls-files)/,
  /registry\/src\/backup\/(catalogue|decode|load-rows|moment|read-rows|restore|target|vacate)/,
  /database\/(embedded-(folder|postgres)|folder-lock|migrate|server-url)|nats-options|results\/write-folder/,
  /geodata\/src\/(rasters|census|coastline|crs-overrides|dataset\/(?!archive|check-archive|datasets))/,
  /registry\/src\/(contract|submissions)|station-files\/src\/(join-registers|patterns\/file-beside)/,
  // Worded in Slovenian by their codes.
  /(\/|fit-|change-)warnings\.ts$|programmes\/remarks|verdicts\/line-of-sight|evaluation\/src\/adopted-area|^libs\/law\/language/,
  // The contents of files, the words that readers look for, and the calculations' own checks.
  /reports\/src\/(annex|map|pdf|exports|programmes|measurements|examination\/(?!read)|results\/.*encoders)|evaluator\/src\/report\/.*(columns|workbook|sheet|words|about)/,
  /columns\/(fields|headings|vocabulary)|values\/countries|^libs\/radio|map-style|\/generated\//,
];

/** What looks like a sentence, but is for a machine: SQL, code, a header's value, or a pattern to search for. */
export const FOR_MACHINES =
  /^(const |-- |create |select|set local|listen|analyze|repeatable read|is not$|\/\*|<\?|<svg|Bearer |attachment;|text\/|(public|private), )|^[\w.]+ as \w+$|\w\|\w|\(\?!/;

/** Texts in files within reach that the console never shows. */
export const NEVER_SHOWN: readonly string[] = [
  'Harm to foreign stations was not examined',
  'No cut makes it acceptable to these foreign stations, so they were left out: {0}',
  'The exact contour of each latest evaluation',
  'Each legal area, as determined or adopted',
  "Each station's site",
  'd96 d96tm tm',
  'd48 d48gk gk',
  'wgs84 wgs etrs89',
  'laea laeaeurope etrs89laea',
  'htrs96tm htrs96croatiatm',
  'eov hd72eov',
  'scale factor',
  "SELECT 1 FROM sqlite_master WHERE type = 'table' AND name = ? COLLATE NOCASE",
  'SQLite format 3',
  'Left out, as T01 has no medium-wave stations',
  'Left out, as 0 kW cannot be written in dBW',
  'Named without the accents that ISO 8859-1 lacks',
  'Written without the minimum field',
  "Written without the decision's number and holder",
  'Written without the programme',
  'Written without the reference field strength',
  'Written with a pattern of only 36 values',
  'Written without effective heights, which the register lacks',
  'stereo s stereophonic stereofonski',
  'mono m monophonic monofonski',
  'fm ukv vhf ii bandii',
  'mf mw am sv mediumwave srednjival',
  'day daytime dan podnevi dnevno',
  'night nighttime noc ponoci nocno',
  'yes y true 1 x da d resnicno',
  'no n false 0 ne neresnicno',
  'The CCIR table that GE84 uses, ±75 kHz deviation; agrees with two published copies and Czech decree 22/2011',
  'GE75, not checked against its text',
  "GE75's curve was not available, so 0 dB is used",
  'GE75, from two secondary sources',
  "GE75's sky-wave method, not checked against its text",
  'not judged',
  'process {0}',
  'Failed to connect',
];
