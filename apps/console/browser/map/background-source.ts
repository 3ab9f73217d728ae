import WMTSCapabilities from 'ol/format/WMTSCapabilities';
import WMTS, { optionsFromCapabilities } from 'ol/source/WMTS';
import type { SessionView } from '../../src/views';
import { D96_TM } from './projection';

export async function backgroundSource({
  capabilitiesUrl,
  layer,
}: NonNullable<SessionView['background']>): Promise<WMTS> {
  const response = await fetch(capabilitiesUrl);
  if (!response.ok) throw new Error(`${capabilitiesUrl} answers ${response.status}.`);
  const capabilities = new WMTSCapabilities().read(await response.text()) as Record<string, unknown>;
  const options = optionsFromCapabilities(capabilities, { layer, projection: D96_TM });
  if (options?.projection !== D96_TM) throw new Error(`${capabilitiesUrl} has no layer "${layer}" in EPSG:3794.`);
  return new WMTS(options);
}
