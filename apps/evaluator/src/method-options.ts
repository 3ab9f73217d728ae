import {
  CHOICE_RANGES,
  type Choices,
  DEFAULT_METHOD,
  INTERFERENCE_RULES,
  MODULATION_CASES,
  type Method,
  NOISE_ZONES,
  type PlanningFigures,
  RECEPTIONS,
  SEA_TYPES,
  validChoices,
  validFigures,
} from '@doseg/act';
import { invalidInput } from '@doseg/fault';
import { readInputFile } from '@doseg/file-io';
import { decimalIn } from '@doseg/server';
import { decodeText, parseJson } from '@doseg/text';
import { type Command, Option } from 'commander';

const MAX_FIGURES_BYTES = 1 << 20;

const FLAGS: Record<keyof Choices, readonly [flags: string, description: string, words?: readonly string[]]> = {
  reception: ['--reception <kind>', "FM: where a station's decision does not say", RECEPTIONS],
  interferenceRule: [
    '--interference-rule <rule>',
    "FM: the ratio at 1 % of time, or GE84's nuisance field (unverified)",
    INTERFERENCE_RULES,
  ],
  receiverHeightM: ['--receiver-height <metres>', 'FM: above open ground'],
  seaType: ['--sea-type <type>', "FM: which of P.1546's sea curves", SEA_TYPES],
  smallestPatchKm2: ['--smallest-patch <km2>', 'the smallest island or weak hole of the generalised contour'],
  noiseZone: ['--noise-zone <zone>', 'MF: sets the minimum field', NOISE_ZONES],
  modulationCase: ['--modulation-case <case>', 'MF: of an interferer that states none', MODULATION_CASES],
  landConductivityMsPerM: ['--land-conductivity <mS/m>', 'MF: where no map says otherwise'],
  landPermittivity: ['--land-permittivity <ratio>', 'MF: of that land'],
  seaConductivityMsPerM: ['--sea-conductivity <mS/m>', 'MF: of the sea'],
  seaPermittivity: ['--sea-permittivity <ratio>', 'MF: of the sea'],
  refractivityN: ['--refractivity <N>', 'MF: at the surface'],
};

const CHOICES = Object.keys(FLAGS) as (keyof Choices)[];

/** `--figures`, and a value under each choice's flag. */
export interface MethodOptions {
  readonly figures?: string;
}

function optionOf(choice: keyof Choices): Option {
  const [flags, description, words] = FLAGS[choice];
  const option = new Option(flags, description).default(DEFAULT_METHOD.choices[choice]);
  return words
    ? option.choices(words)
    : option.argParser(decimalIn(CHOICE_RANGES[choice as keyof typeof CHOICE_RANGES]));
}

export function addMethodOptions(command: Command): Command {
  const group = 'Choices of the method:';
  for (const choice of CHOICES) command.addOption(optionOf(choice).helpGroup(group));
  const figures = new Option(
    '--figures <file>',
    'JSON that replaces planning figures; `doseg figures` prints its form',
  );
  return command.addOption(figures.helpGroup(group));
}

export async function methodOf(options: MethodOptions): Promise<Method> {
  const values = options as Record<string, unknown>;
  const choices = Object.fromEntries(CHOICES.map((choice) => [choice, values[optionOf(choice).attributeName()]]));
  return { choices: validChoices(choices, 'The options'), figures: await figuresOf(options) };
}

export async function figuresOf({ figures: path }: MethodOptions): Promise<PlanningFigures> {
  if (path === undefined) return DEFAULT_METHOD.figures;
  const { text } = decodeText(await readInputFile(path, MAX_FIGURES_BYTES), path);
  const figures = parseJson(text, path);
  if (Array.isArray(figures)) throw invalidInput(`${path}: it must be an object, as \`doseg figures\` prints it.`);
  return validFigures(figures, path);
}
