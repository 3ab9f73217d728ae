/** The first has transmitters that overlap, and the second has both bands. */
const PROGRAMMES = {
  'Made-up Radio One': ['demo-central', 'demo-east', 'demo-coast', 'demo-local'],
  'Made-up Radio Two': ['demo-medium-wave', 'demo-south'],
  'Made-up Radio East': ['demo-medium-wave-east'],
};

/** The rows of a file to merge into the registers. Those stay without it, so that their results keep their bytes. */
export function programmeRows(): string[][] {
  const rows = Object.entries(PROGRAMMES).flatMap(([programme, ids]) => ids.map((id) => [id, programme]));
  return [['id', 'programme'], ...rows];
}
