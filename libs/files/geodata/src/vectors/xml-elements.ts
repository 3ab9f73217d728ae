import { type Fault, invalidInput } from '@doseg/fault';
import sax from 'sax';

const MAX_DEPTH = 100;

export interface XmlElement {
  /** Without its prefix. */
  readonly name: string;
  readonly attributes: Readonly<Partial<Record<string, string>>>;
  /** Its own, without that of its children. */
  text: string;
}

/** Calls `onEnd` at the end of each element, with those that it lies in, the outermost first. No entity is defined or fetched. */
export function readElements(
  xml: string,
  fileName: string,
  onEnd: (element: XmlElement, parents: readonly XmlElement[]) => void,
): void {
  const parser = sax.parser(true);
  const open: XmlElement[] = [];
  const fault = (cause: string): Fault => invalidInput(`${fileName}, line ${parser.line + 1}: ${cause}.`);
  parser.onopentag = (tag) => {
    const { name, attributes } = tag as sax.Tag;
    if (open.push({ name: name.slice(name.indexOf(':') + 1), attributes, text: '' }) > MAX_DEPTH)
      throw fault(`its XML is nested deeper than the limit of ${MAX_DEPTH} levels`);
  };
  parser.ontext = parser.oncdata = (text) => {
    const inside = open.at(-1);
    if (inside) inside.text += text;
  };
  parser.onclosetag = () => onEnd(open.splice(-1)[0], open);
  parser.onerror = () => {
    throw fault(`its XML is damaged at column ${parser.column}`);
  };
  parser.write(xml);
  if (open.length > 0) throw fault('the file is cut short');
  parser.close();
}
