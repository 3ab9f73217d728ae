// The limits within which another administration is consulted: GE84 Annex 4, Chapter 1, Tables 4.1–4.3.
// From the Dutch treaty series (BWBV0002800), with one misprint mended.
import { interpolateTable } from '@doseg/act';
import type { SeaType } from '@doseg/p1546';

export type Surface = 'land' | SeaType;

const POWERS_DBW = [0, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55];
const EFFECTIVE_HEIGHTS_M = [10, 37.5, 75, 150, 300, 600, 1200, 1800];

/** A row for each power, and a column for each effective height. */
const LIMITS_KM: Record<Surface, number[][]> = {
  land: [
    [20, 35, 50, 60, 80, 100, 140, 150],
    [30, 45, 65, 75, 95, 120, 160, 180],
    [35, 65, 90, 100, 120, 150, 190, 220],
    [45, 100, 130, 140, 150, 190, 230, 260],
    [70, 140, 160, 180, 190, 230, 270, 300],
    [140, 190, 210, 220, 240, 280, 320, 350],
    [250, 250, 260, 270, 290, 320, 360, 400],
    [300, 300, 310, 330, 340, 380, 420, 450],
    [350, 350, 370, 380, 400, 430, 470, 500],
    [410, 410, 420, 430, 450, 480, 520, 560],
    [460, 460, 470, 490, 510, 540, 580, 610],
    [520, 520, 530, 540, 560, 600, 630, 670],
  ],
  cold: [
    [25, 65, 80, 95, 120, 150, 200, 210],
    [40, 100, 120, 130, 150, 200, 240, 260],
    [75, 150, 170, 180, 200, 250, 290, 300],
    [150, 210, 220, 240, 260, 300, 340, 360],
    [260, 260, 280, 290, 310, 350, 380, 420],
    [320, 320, 330, 350, 370, 400, 440, 470],
    [380, 380, 390, 400, 430, 460, 500, 530],
    [440, 440, 460, 470, 490, 530, 570, 600],
    [510, 510, 530, 540, 560, 590, 640, 670],
    [590, 590, 610, 630, 650, 670, 730, 750],
    [680, 680, 700, 720, 740, 770, 810, 850],
    [790, 790, 800, 820, 850, 880, 910, 950],
  ],
  warm: [
    [25, 70, 90, 120, 140, 170, 200, 240],
    [40, 110, 140, 160, 190, 220, 250, 290],
    [85, 170, 200, 220, 240, 270, 300, 340],
    [210, 240, 260, 290, 300, 330, 360, 400],
    [310, 310, 330, 360, 370, 400, 440, 480],
    [390, 390, 410, 440, 460, 490, 540, 560],
    [490, 490, 520, 550, 560, 600, 650, 670],
    [610, 610, 650, 680, 700, 740, 780, 800],
    [800, 800, 840, 870, 900, 940, 970, 1010],
    [1100, 1100, 1130, 1150, 1170, 1200, 1230, 1280],
    [1300, 1300, 1300, 1300, 1300, 1300, 1300, 1300],
    [1300, 1300, 1300, 1300, 1300, 1300, 1300, 1300],
  ],
};

/** Chapter 3: within this, a country may have to be asked about aeronautical radionavigation. */
export const AERONAUTICAL_LIMIT_KM = 500;

/** Linear in dBW and in height, and held at the table's ends. */
export function consultationLimitKm(surface: Surface, erpDbw: number, effectiveHeightM: number): number {
  const byPower = LIMITS_KM[surface].map((row) => interpolateTable(EFFECTIVE_HEIGHTS_M, row, effectiveHeightM));
  return interpolateTable(POWERS_DBW, byPower, erpDbw);
}
