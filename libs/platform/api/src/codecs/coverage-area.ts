import type { AreaDifference, CoverageArea, GeneralisedContour, MunicipalityShare, Region } from '@doseg/act';
import { required } from '@doseg/fault';
import type { MultiPolygon } from '@doseg/grid';
import type {
  CompareAreasResponse,
  PolygonsPart,
  RegionFigures,
  TraceAreaResponse,
} from '@doseg/proto/contour/v1/contour';
import { polygonsFromParts } from './polygons';

const MUNICIPALITIES_PER_MESSAGE = 1000;

/** A shape whose polygons are ready to be sent. */
export type Packed<Shape> = Omit<Shape, 'polygons'> & { readonly parts: readonly PolygonsPart[] };

type PackedArea = Packed<Omit<CoverageArea, 'generalised'>> & { readonly generalised: Packed<GeneralisedContour> };

/** At least one message, each well under 4 MiB. */
export function coverageAreaToMessages(area: PackedArea): TraceAreaResponse[] {
  const exact = area.parts;
  const generalised = area.generalised.parts;
  const { areaKm2: generalisedKm2, givenUpKm2, addedKm2 } = area.generalised;
  const tables = Math.ceil(area.municipalities.length / MUNICIPALITIES_PER_MESSAGE);
  return Array.from({ length: Math.max(1, exact.length, generalised.length, tables) }, (_, i) => ({
    figures: i === 0 ? { covered: figuresOf(area), generalisedKm2, givenUpKm2, addedKm2 } : undefined,
    municipalities: area.municipalities.slice(i * MUNICIPALITIES_PER_MESSAGE, (i + 1) * MUNICIPALITIES_PER_MESSAGE),
    exact: exact.at(i),
    generalised: generalised.at(i),
  }));
}

export function coverageAreaFromMessages(messages: readonly TraceAreaResponse[]): CoverageArea {
  const { covered, generalisedKm2, givenUpKm2, addedKm2 } = required(messages.at(0)?.figures, 'figures');
  const polygonsOf = (field: 'exact' | 'generalised'): MultiPolygon =>
    polygonsFromParts(
      messages.map((message) => message[field]),
      field,
    );
  return {
    ...regionOf(required(covered, 'figures.covered'), polygonsOf('exact')),
    generalised: { polygons: polygonsOf('generalised'), areaKm2: generalisedKm2, givenUpKm2, addedKm2 },
    municipalities: messages.flatMap((message): MunicipalityShare[] => message.municipalities),
  };
}

/** At least one message, each well under 4 MiB. */
export function areaDifferenceToMessages(
  difference: Record<keyof AreaDifference, Packed<Region>>,
): CompareAreasResponse[] {
  const lost = difference.lost.parts;
  const gained = difference.gained.parts;
  return Array.from({ length: Math.max(1, lost.length, gained.length) }, (_, i) => ({
    lostFigures: i === 0 ? figuresOf(difference.lost) : undefined,
    gainedFigures: i === 0 ? figuresOf(difference.gained) : undefined,
    lost: lost.at(i),
    gained: gained.at(i),
  }));
}

export function areaDifferenceFromMessages(messages: readonly CompareAreasResponse[]): AreaDifference {
  const sideOf = (side: 'lost' | 'gained'): Region =>
    regionOf(
      required(messages.at(0)?.[`${side}Figures`], `${side}_figures`),
      polygonsFromParts(
        messages.map((message) => message[side]),
        side,
      ),
    );
  return { lost: sideOf('lost'), gained: sideOf('gained') };
}

function figuresOf({ areaKm2, population }: Packed<Region>): RegionFigures {
  return { areaKm2, population };
}

function regionOf({ areaKm2, population }: RegionFigures, polygons: MultiPolygon): Region {
  return { polygons, areaKm2, ...(population !== undefined && { population }) };
}
