// As much of XML as KML needs. No entity is ever defined or fetched.
import { type Fault, invalidInput } from '@doseg/fault';
import { quoted } from '@doseg/text';

const MAX_DEPTH = 100;
const TAG = /<(\/?)(?:[\w.-]+:)?([\w.-]+)(?=[\s/>])((?:[^<>"']|"[^"<]*"|'[^'<]*'){0,10000})>/y;
const PASSED_OVER = [
  ['<!--', '-->'],
  ['<?', '?>'],
  ['<!DOCTYPE', '>'],
] as const;
const ENTITIES = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }));

export interface XmlElement {
  /** Without its prefix. */
  readonly name: string;
  /** As written. */
  readonly attributes: string;
  /** Its own, without that of its children. */
  text: string;
}

/** Calls `onEnd` at the end of each element, with those that it lies in, the outermost first. */
export function readElements(
  xml: string,
  fileName: string,
  onEnd: (element: XmlElement, parents: readonly XmlElement[]) => void,
): void {
  const open: XmlElement[] = [];
  let at = 0;
  const fault = (cause: string): Fault =>
    invalidInput(`${fileName}, line ${xml.slice(0, at).split('\n').length}: ${cause}.`);
  const after = (end: string): number => {
    const found = xml.indexOf(end, at);
    if (found < 0) throw fault('the file is cut short');
    return found + end.length;
  };
  for (let start = xml.indexOf('<'); start >= 0; start = xml.indexOf('<', at)) {
    const inside = open.at(-1) ?? { name: '', attributes: '', text: '' };
    inside.text += unescaped(xml.slice(at, start));
    at = start;
    const passed = PASSED_OVER.find(([opening]) => xml.startsWith(opening, start));
    if (passed) at = after(passed[1]);
    else if (xml.startsWith('<![CDATA[', start)) {
      at = after(']]>');
      inside.text += xml.slice(start + '<![CDATA['.length, at - ']]>'.length);
    } else {
      TAG.lastIndex = start;
      const tag = TAG.exec(xml);
      if (!tag) throw fault(`${quoted(xml.slice(start, start + 20))} is not a tag of XML`);
      const [whole, closes, name, attributes] = tag;
      if (closes && inside.name !== name) throw fault(`</${name}> does not close the element that is open there`);
      if (!closes && open.push({ name, attributes, text: '' }) > MAX_DEPTH)
        throw fault(`its XML is nested deeper than the limit of ${MAX_DEPTH} levels`);
      if (closes || attributes.endsWith('/')) onEnd(open.splice(-1)[0], open);
      at += whole.length;
    }
  }
  if (open.length > 0) throw fault('the file is cut short');
}

export function nameAttribute({ attributes }: XmlElement): string {
  return unescaped(/\sname\s*=\s*(["'])(.*?)\1/s.exec(attributes)?.[2] ?? '');
}

function unescaped(text: string): string {
  return text.replace(
    /&(?:#x([\da-f]{1,5})|#(\d{1,6})|([a-z]{2,4}));/gi,
    (whole, hex?: string, decimal?: string, name?: string) =>
      name ? (ENTITIES.get(name) ?? whole) : String.fromCodePoint(hex ? parseInt(hex, 16) : Number(decimal)),
  );
}
