export interface XmlEvent {
  /** The element's name without its namespace. */
  readonly name: string;
  /** An empty element opens and then closes. */
  readonly closes: boolean;
  /** The tag's own text, for `attributeOf`. */
  readonly tag: string;
  /** The text between the previous tag and this one, still escaped. */
  readonly textBefore: string;
}

const ENTITIES: Partial<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

/** The tags of the plain XML that spreadsheets write, in one pass. Declared entities are never expanded. */
export function* xmlEvents(xml: string): Generator<XmlEvent> {
  const tags = /<(\/?)(?:\w+:)?(\w+)(?![\w:])((?:[^<>"]|"[^<"]*"){0,4000})>/y;
  let after = 0;
  for (let at = xml.indexOf('<'); at >= 0; at = xml.indexOf('<', at + 1)) {
    tags.lastIndex = at;
    const match = tags.exec(xml);
    if (!match) continue;
    const [, slash, name, tag] = match;
    yield { name, closes: slash !== '', tag, textBefore: xml.slice(after, at) };
    if (tag.endsWith('/')) yield { name, closes: true, tag, textBefore: '' };
    after = tags.lastIndex;
  }
}

const attributePatterns = new Map<string, RegExp>();

export function attributeOf({ tag }: XmlEvent, name: string): string | undefined {
  const pattern = attributePatterns.get(name) ?? new RegExp(`[\\s:]${name}\\s?=\\s?(?:"([^"]*)"|'([^']*)')`);
  attributePatterns.set(name, pattern);
  const match = pattern.exec(tag);
  return match ? unescapeXml(match[1] || match[2] || '') : undefined;
}

/** Also undoes Excel's own escapes, such as _x000D_. */
export function unescapeXml(text: string): string {
  return text.replace(
    /&(\w{2,4});|&#(\d{1,7}|x[\da-f]{1,6});|_x([\da-f]{4})_/gi,
    (whole, name?: string, code?: string, hex?: string) => {
      if (name !== undefined) return ENTITIES[name] ?? whole;
      const point = Number(code === undefined ? `0x${hex ?? ''}` : `0${code}`);
      return point <= 0x10ffff ? String.fromCodePoint(point) : whole;
    },
  );
}
