import type { FieldExplanation } from '@doseg/act';
import { CELL_M, RADIANS_PER_DEGREE } from '@doseg/grid';
import { ticks } from '@doseg/map-style';
import type { VNode } from 'preact';
import type { ProfileView } from '../../src/views';
import { useFormat, useWords } from '../state/language';

const WORDS = {
  whole: { en: 'From the transmitter to the place', sl: 'Od oddajnika do izbranega mesta' },
  near: { en: 'Near the place', sl: 'V bližini izbranega mesta' },
  caption: {
    en: 'Metres above sea level, by km from the transmitter. Heights are exaggerated, and so is the clearance angle.',
    sl: 'Nadmorska višina v metrih glede na oddaljenost od oddajnika v km. Višine so povečane, zato tudi kot do čistine.',
  },
};

/** P.1546-6 Annex 5 §11 looks this far from the receiver, over a flat Earth. */
const CLEARANCE_REACH_M = 16_000;
const [WIDTH, HEIGHT] = [360, 140];
const FRAME = { left: 36, right: WIDTH - 8, top: 12, bottom: HEIGHT - 18 };

export interface ProfileProps {
  readonly profile: ProfileView;
  readonly field: FieldExplanation;
  readonly antennaHeightM: number;
  /** The receiving antenna, above sea level. */
  readonly receiverM: number;
}

/** The whole path and, where that is too long to show the clearance angle well, its end. */
export function Profiles(props: ProfileProps): VNode {
  const words = useWords(WORDS);
  const { lengthM } = props.profile;
  const nearM = Math.min(CLEARANCE_REACH_M, Math.max(2000, 1800 * props.field.obstacleKm));
  const hasNear = lengthM > 1.3 * nearM;
  return (
    <figure>
      <Profile {...props} label={words.whole} fromM={0} showsAngle={!hasNear} />
      {hasNear && <Profile {...props} label={words.near} fromM={lengthM - nearM} showsAngle />}
      <figcaption>{words.caption}</figcaption>
    </figure>
  );
}

function Profile(props: ProfileProps & { label: string; fromM: number; showsAngle: boolean }): VNode {
  const format = useFormat();
  const { profile, field, antennaHeightM, receiverM, label, fromM, showsAngle } = props;
  const { lengthM } = profile;
  const ground = profile.groundM
    .map((heightM, i) => ({ atM: Math.min(i * CELL_M, lengthM), heightM }))
    .filter(({ atM }) => atM >= fromM);
  const siteM = fromM === 0 ? field.transmitterGroundM : undefined;
  const heights = [...ground.flatMap(({ heightM }) => heightM ?? []), receiverM];
  if (siteM !== undefined) heights.push(siteM + antennaHeightM);
  const [leastM, mostM] = [Math.min(...heights), Math.max(...heights)];
  const marginM = Math.max(20, 0.12 * (mostM - leastM));
  const [lowM, highM] = [leastM - marginM, mostM + marginM];
  const x = (atM: number): number => FRAME.left + ((FRAME.right - FRAME.left) * (atM - fromM)) / (lengthM - fromM || 1);
  const y = (heightM: number): number =>
    FRAME.bottom - ((FRAME.bottom - FRAME.top) * (heightM - lowM)) / (highM - lowM);

  // Missing terrain drops to the axis, and so shows as a gap.
  const outline = ground.map(({ atM, heightM }) => `${x(atM).toFixed(1)},${y(heightM ?? lowM).toFixed(1)}`);
  const slope = Math.tan(field.clearanceAngleDeg * RADIANS_PER_DEGREE);
  const toEdgeM = Math.abs(((slope > 0 ? highM : lowM) - receiverM) / slope);
  const rayM = Math.min(lengthM - fromM, CLEARANCE_REACH_M, toEdgeM);
  const receiver = { x: x(lengthM), y: y(receiverM) };
  const rayEnd = { x: x(lengthM - rayM), y: y(receiverM + slope * rayM) };
  const obstacleM = 1000 * field.obstacleKm;

  return (
    <svg class="plot" viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={label}>
      {ticks(lowM, highM, 4).map((heightM) => (
        <>
          <line class="rule" x1={FRAME.left} x2={FRAME.right} y1={y(heightM)} y2={y(heightM)} />
          <text class="ending" x={FRAME.left - 5} y={y(heightM) + 3}>
            {format.short(heightM)}
          </text>
        </>
      ))}
      {ticks(fromM, lengthM, 7).map((atM) => (
        <text class="centred" x={x(atM)} y={HEIGHT - 5}>
          {format.short(atM / 1000)}
        </text>
      ))}
      <polygon
        class="ground"
        points={`${x(ground[0].atM)},${FRAME.bottom} ${outline.join(' ')} ${receiver.x},${FRAME.bottom}`}
      />
      {siteM !== undefined && (
        <>
          <line class="sight" x1={x(0)} y1={y(siteM + antennaHeightM)} x2={receiver.x} y2={receiver.y} />
          <line class="mast" x1={x(0)} x2={x(0)} y1={y(siteM)} y2={y(siteM + antennaHeightM)} />
          <circle class="antenna" cx={x(0)} cy={y(siteM + antennaHeightM)} r={3} />
        </>
      )}
      {showsAngle && (
        <>
          <polygon
            class="wedge"
            points={`${receiver.x},${receiver.y} ${rayEnd.x},${rayEnd.y} ${rayEnd.x},${receiver.y}`}
          />
          <line class="ray dashed" x1={receiver.x} y1={receiver.y} x2={rayEnd.x} y2={receiver.y} />
          <line class="ray" x1={receiver.x} y1={receiver.y} x2={rayEnd.x} y2={rayEnd.y} />
          {obstacleM > 0 && (
            <circle class="obstacle" cx={x(lengthM - obstacleM)} cy={y(receiverM + slope * obstacleM)} r={3} />
          )}
          <text class="ending angle" x={FRAME.right} y={FRAME.top - 2}>
            θ = {format.fixed(field.clearanceAngleDeg, 2)}°
          </text>
        </>
      )}
      <circle class="receiver" cx={receiver.x} cy={receiver.y} r={3.5} />
    </svg>
  );
}
