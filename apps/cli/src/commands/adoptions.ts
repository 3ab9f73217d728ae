import { collect } from '@doseg/concurrency';
import { type RegistryClient, listAdoptions } from '@doseg/evaluation';
import { Fault } from '@doseg/fault';
import { writeWholeFile } from '@doseg/file-io';
import { Shape } from '@doseg/proto/registry/v1/registry';
import type { Command } from 'commander';
import { note, print, printJson } from '../output';
import { type DeterminationJson, determinationJson } from '../register/json';
import { type SessionOptions, addSessionOptions, readStatus, withSession } from '../register/session';
import { adoptionTable } from '../text/adoption';
import { counted } from '../text/register';

interface AdoptionsOptions extends SessionOptions {
  readonly out?: string;
}

export function define(command: Command): void {
  command
    .argument('[id]', 'the station; without it, every adopted area')
    .option('--out <file>', 'write as GeoJSON what is legal but not covered, and covered but not legal');
  addSessionOptions(command, 'doseg adoptions', 'doseg adoptions si-krvavec-98900 --out differences.geojson').action(
    (id: string | undefined, options: AdoptionsOptions) =>
      withSession(options, ({ registry }) => adoptions(registry, id, options)),
  );
}

async function adoptions(registry: RegistryClient, id: string | undefined, options: AdoptionsOptions): Promise<void> {
  const adopted =
    id === undefined ? (await listAdoptions(registry)).map(determinationJson) : [await ofStation(registry, id)];
  if (options.json) printJson(adopted);
  else if (adopted.length === 0) print('No legal area is adopted.');
  else
    print(
      `${adoptionTable(adopted)}\n\n${counted(adopted.length, 'adopted area')}, each against its evaluation of that time.`,
    );
  if (options.out === undefined) return;
  await writeWholeFile(options.out, await differences(registry, adopted));
  note(`The polygons are in ${options.out}`);
}

async function ofStation(registry: RegistryClient, id: string): Promise<DeterminationJson> {
  const { determination } = await readStatus(registry, id);
  if (!determination?.adopted) throw new Fault('not-found', `${id} has no adopted area.`);
  return determinationJson(determination);
}

/** One FeatureCollection. Each feature's `shape` says which of the two it is. */
async function differences(registry: RegistryClient, adopted: readonly DeterminationJson[]): Promise<Buffer> {
  const pieces: Buffer[] = [];
  for (const { id } of adopted) {
    for (const shape of [Shape.LEGAL_NOT_COVERED, Shape.COVERED_NOT_LEGAL]) {
      const parts = await collect(
        registry.streamCoverage({ area: { area: { $case: 'determinationId', value: id } }, shape }),
      );
      const { features } = JSON.parse(Buffer.concat(parts.map(({ geojson }) => geojson)).toString()) as {
        features: unknown[];
      };
      for (const feature of features)
        pieces.push(Buffer.from(`${pieces.length > 0 ? ',' : ''}\n${JSON.stringify(feature)}`));
    }
  }
  return Buffer.concat([Buffer.from('{"type":"FeatureCollection","features":['), ...pieces, Buffer.from(']}\n')]);
}
