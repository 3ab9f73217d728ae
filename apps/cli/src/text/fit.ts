import { frequencyLabel } from '@doseg/act';
import { formatNumber } from '../output';
import type { AzimuthJson, FitJson } from '../register/fit-json';
import { counted, extentText, filledTable, numberCell } from './register';

const HEADINGS = ['Azimuth', 'Asked dBW', 'Fitted dBW', 'Cut dB', 'Bound by', 'At', 'km'];

export function fitText(fit: FitJson): string {
  const { station, parameters, azimuths, covered, coveredAsRequested, examined } = fit;
  const greatest = (power: 'requestedDbw' | 'fittedDbw'): string =>
    powerText(Math.max(...azimuths.map((azimuth) => azimuth[power])));
  const isCut = azimuths.some(({ limit }) => limit !== 'request');
  const summary = [
    `${station}: ${parameters.name}, ${frequencyLabel(parameters)}`,
    `  Greatest power  ${greatest('fittedDbw')}; asked for ${greatest('requestedDbw')}`,
    covered && coveredAsRequested
      ? `  Would cover     ${extentText(covered)}; as asked for, ${extentText(coveredAsRequested)}`
      : '  It is foreign, so its own area is not evaluated.',
    `  Examined        ${counted(examined, 'Slovenian station')} near in frequency`,
    ...(fit.nothingUseful ? ['  Nothing useful is left.'] : []),
  ];
  const table = isCut ? filledTable(HEADINGS, azimuths.map(rowOf)) : 'No direction needs a cut.';
  return [summary.join('\n'), table, `The fitted station is in ${fit.file}`].join('\n\n');
}

function powerText(dbw: number): string {
  const watts = 10 ** (dbw / 10);
  const [value, unit] = watts >= 1000 ? [watts / 1000, 'kW'] : [watts, 'W'];
  return `${formatNumber(dbw, 1)} dBW (${watts < 0.001 ? 'under 1 mW' : `${Number(value.toPrecision(3))} ${unit}`})`;
}

function rowOf(azimuth: AzimuthJson): string[] {
  const { azimuthDeg, requestedDbw, fittedDbw, limit, binding } = azimuth;
  return [
    String(azimuthDeg),
    ...[requestedDbw, fittedDbw].map((dbw) => formatNumber(dbw, 1)),
    limit === 'request' ? '' : formatNumber(requestedDbw - fittedDbw, 1),
    limitText(azimuth),
    binding ? `${binding.latitude.toFixed(5)},${binding.longitude.toFixed(5)}` : '',
    numberCell(binding?.distanceKm, 1),
  ];
}

function limitText({ limit, binding }: AzimuthJson): string {
  if (!binding) return limit === 'request' ? 'the request' : 'the deepest null';
  return limit === 'coordination' ? `${binding.station} (${binding.country}, GE84)` : binding.station;
}
