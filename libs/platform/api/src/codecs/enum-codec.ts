import { invalidInput } from '@doseg/fault';

export interface EnumCodec<Name extends string, Code extends number> {
  encode(name: Name | undefined): Code | 0;
  /** Undefined for the enum's UNSPECIFIED. A number that this release does not know is refused. */
  decode(code: number): Name | undefined;
}

/** Maps between a protobuf enum and the domain's words for its values. */
export function enumCodec<Name extends string, Code extends number>(
  enumName: string,
  codes: Record<Name, Code>,
): EnumCodec<Name, Code> {
  const names = new Map<number, Name>((Object.keys(codes) as Name[]).map((name) => [codes[name], name]));
  return {
    encode: (name) => (name === undefined ? 0 : codes[name]),
    decode(code) {
      if (code !== 0 && !names.has(code)) throw invalidInput(`${code} is not a value of ${enumName}.`);
      return names.get(code);
    },
  };
}
