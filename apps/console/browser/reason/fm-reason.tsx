import type { FieldExplanation, FmExplanation } from '@doseg/act';
import type { VNode } from 'preact';
import type { ReasonView } from '../../src/views';
import { Facts, Table } from '../parts/figures';
import { nameIn, useFormat, useWords } from '../state/language';
import { Profiles } from './profiles';

const WORDS = {
  profile: { en: 'Terrain profile', sl: 'Profil terena' },
  steps: { en: 'Wanted field, step by step', sl: 'Koristni signal po korakih' },
  step: { en: 'ITU-R P.1546-6, Annex 5', sl: 'ITU-R P.1546-6, priloga 5' },
  path: { en: 'Distance and azimuth', sl: 'Razdalja in azimut' },
  sea: { en: 'Over sea', sl: 'Nad morjem' },
  h1: { en: 'Antenna height h₁', sl: 'Višina antene h₁' },
  angle: { en: 'Clearance angle', sl: 'Kot do čistine' },
  clear: { en: 'The place is in line of sight.', sl: 'Z oddajnikom je optična vidljivost.' },
  hidden: { en: 'The ground hides the transmitter.', sl: 'Teren zakriva oddajnik.' },
  open: {
    en: 'Terrain is missing on the path, so line of sight is not known.',
    sl: 'Na poti manjkajo podatki o višinah, zato optična vidljivost ni znana.',
  },
  stillLoses: {
    en: (loss: string) => `In line of sight, yet ${loss} dB is lost to the clearance angle.`,
    sl: (loss: string) => `Kljub optični vidljivosti se zaradi kota do čistine izgubi ${loss} dB.`,
  },
  why: {
    en: "ITU-R P.1546 measures that angle from the horizontal, so even the slope of the transmitter's own mountain counts. The act prescribes it and the result stands, but a measurement may well be stronger.",
    sl: 'ITU-R P.1546 meri ta kot od vodoravnice, zato šteje tudi pobočje pod oddajnikom. Tako predpisuje splošni akt in rezultat velja, izmerjeno polje pa je lahko močnejše.',
  },
  interferers: { en: 'Interferers here', sl: 'Motilne postaje na tem mestu' },
  station: { en: 'Station', sl: 'Postaja' },
  field: { en: 'Field', sl: 'Polje' },
  ratio: { en: 'Ratio', sl: 'Razmerje' },
  margin: { en: 'Margin', sl: 'Rezerva' },
  units: {
    en: 'Field in dB(µV/m); protection ratio and margin in dB. A margin of 0 or less interferes.',
    sl: 'Polje v dB(µV/m); potrebno zaščitno razmerje in rezerva v dB. Rezerva 0 ali manj pomeni motnjo.',
  },
  strongest: { en: 'The strongest interferer, step by step', sl: 'Najmočnejša motnja po korakih' },
  time: { en: '% of time', sl: '% časa' },
};

const STEPS = {
  curve: { en: 'Land curve for 1 kW (§4, §5)', sl: 'Krivulja za kopno pri 1 kW (§4, §5)' },
  frequency: { en: 'Frequency (§6)', sl: 'Frekvenca (§6)' },
  time: { en: 'Share of time (§7)', sl: 'Delež časa (§7)' },
  'mixed-path': { en: 'Sea on the path (§8)', sl: 'Morje na poti (§8)' },
  'clearance-angle': { en: 'Clearance angle (§11)', sl: 'Kot do čistine (§11)' },
  troposcatter: { en: 'Troposcatter floor (§13)', sl: 'Troposfersko sipanje (§13)' },
  'receiver-height': { en: 'Receiver height (§9)', sl: 'Višina sprejemne antene (§9)' },
  slope: { en: 'Slope of the path (§14)', sl: 'Naklon poti (§14)' },
  'short-path': { en: 'Path under 1 km (§15)', sl: 'Pot, krajša od 1 km (§15)' },
  maximum: { en: 'Maximum field (§2)', sl: 'Največja jakost polja (§2)' },
  power: { en: 'Radiated power', sl: 'Izsevana moč' },
  pattern: { en: 'Antenna pattern', sl: 'Sevalni diagram' },
};

const HEIGHT_BASES = {
  terrain: { en: 'from the terrain', sl: 'iz modela višin' },
  'notified-heights': { en: 'from notified heights', sl: 'iz priglašenih višin' },
  'partial-terrain': { en: 'from part of the terrain', sl: 'iz dela modela višin' },
  'antenna-height': { en: 'from the antenna alone', sl: 'le iz višine antene' },
};

export function FmReason({
  explanation,
  station,
  profile,
  receiverHeightM,
}: ReasonView & { explanation: FmExplanation }): VNode {
  const [words, format] = [useWords(WORDS), useFormat()];
  const { wanted, groundM, interferers, lineOfSight } = explanation;
  const strongest = interferers.at(0);
  return (
    <>
      {profile && station.band === 'fm' && (
        <>
          <h2>{words.profile}</h2>
          <Profiles
            profile={profile}
            field={wanted}
            antennaHeightM={station.antennaHeightM}
            receiverM={groundM + receiverHeightM}
          />
        </>
      )}
      {explanation.lossInLineOfSight ? (
        <p class="notice caution">
          <strong>{words.stillLoses(format.fixed(explanation.clearanceLossDb, 1))}</strong> {words.why}
        </p>
      ) : (
        <small>{lineOfSight === undefined ? words.open : lineOfSight ? words.clear : words.hidden}</small>
      )}
      <h2>{words.steps}</h2>
      <Steps field={wanted} label={words.steps} />
      {strongest && (
        <>
          <h2>{words.interferers}</h2>
          <Table
            label={words.interferers}
            headings={[words.station, 'Δ kHz', words.field, words.ratio, words.margin]}
            rows={interferers.map(({ id, name, spacingKhz, field, protectionRatioDb, marginDb }) => [
              name || id,
              format.signed(spacingKhz, 0),
              format.fixed(field.fieldDbuvm, 1),
              format.fixed(protectionRatioDb, 1),
              marginDb > 0 ? format.signed(marginDb, 2) : <strong class="lost">{format.signed(marginDb, 2)}</strong>,
            ])}
          />
          <small>{words.units}</small>
          <details>
            <summary>{words.strongest}</summary>
            <p class="muted">
              {strongest.name || strongest.id}, {strongest.timePercent} {words.time}
            </p>
            <Steps field={strongest.field} label={words.strongest} />
          </details>
        </>
      )}
    </>
  );
}

function Steps({ field, label }: { field: FieldExplanation; label: string }): VNode {
  const [words, steps, bases, format] = [useWords(WORDS), useWords(STEPS), useWords(HEIGHT_BASES), useFormat()];
  return (
    <>
      <Facts
        rows={[
          [words.path, `${format.fixed(field.distanceKm, 2)} km; ${format.fixed(field.azimuthDeg, 1)}°`],
          [words.sea, field.seaKm > 0 && `${format.fixed(field.seaKm, 1)} km`],
          [words.h1, `${format.fixed(field.h1M, 0)} m, ${bases[field.h1Basis]}`],
          [words.angle, `${format.fixed(field.clearanceAngleDeg, 2)}°`],
        ]}
      />
      <Table
        label={label}
        headings={[words.step, 'dB', 'dB(µV/m)']}
        rows={field.steps.map(({ name, changeDb, fieldDbuvm }, i) => [
          nameIn(steps, name),
          i > 0 && format.signed(changeDb, 2),
          format.fixed(fieldDbuvm, 2),
        ])}
        first={Infinity}
      />
    </>
  );
}
