import { invalidInput, messageOf } from '@doseg/fault';

export const MAX_JSON_DEPTH = 64;

/** JSON.parse takes up to 100 bytes of memory for two of text, so a limit on a file's size is not enough. */
export interface JsonLimits {
  /** Lists and objects, in the whole text. */
  readonly maxContainers: number;
  /** Items of any one list or object. */
  readonly maxItems: number;
  /** Items of all of them together. */
  readonly maxValues: number;
}

const DEFAULT_JSON_LIMITS: JsonLimits = { maxContainers: 2e6, maxItems: 1e6, maxValues: 16e6 };

const [QUOTE, BACKSLASH, COMMA, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Array.from('"\\,[]{}', (mark) =>
  mark.charCodeAt(0),
);

/** JSON from outside. `place` names it in a fault, whose cause is a SyntaxError if the text is not valid. */
export function parseJson(text: string, place: string, limits: Partial<JsonLimits> = {}): unknown {
  const excess = excessOf(text, { ...DEFAULT_JSON_LIMITS, ...limits });
  if (excess !== undefined) throw invalidInput(`${place}: ${excess}.`);
  try {
    return JSON.parse(text);
  } catch (cause) {
    const reason = messageOf(cause);
    const at = positionOf(reason, text);
    const brief = reason.replace(/(, (\.\.\.)?".*| in JSON at.*)$/s, '').replace(/\p{Cc}/gu, ' ');
    throw invalidInput(`${place}${at < 0 ? '' : `, line ${lineAt(text, at)}`}: it is not valid JSON: ${brief}.`, cause);
  }
}

/** The first limit that the text passes. Nothing is built, and whether it is valid is left to the parser. */
function excessOf(text: string, { maxContainers, maxItems, maxValues }: JsonLimits): string | undefined {
  const itemsAtDepth = new Uint32Array(MAX_JSON_DEPTH + 1);
  let [depth, containers, values] = [0, 0, 0];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) {
      while (++at < text.length && text.charCodeAt(at) !== QUOTE) if (text.charCodeAt(at) === BACKSLASH) at++;
    } else if (code === OPEN_LIST || code === OPEN_OBJECT) {
      if (++depth > MAX_JSON_DEPTH) return `it is nested deeper than the limit of ${MAX_JSON_DEPTH} levels`;
      if (++containers > maxContainers) return `it has more than the limit of ${maxContainers} lists and objects`;
      itemsAtDepth[depth] = 1;
      values++;
    } else if (code === CLOSE_LIST || code === CLOSE_OBJECT) {
      depth = Math.max(depth - 1, 0);
    } else if (code === COMMA) {
      if (++itemsAtDepth[depth] > maxItems) return `a list or object has more than the limit of ${maxItems} items`;
      if (++values > maxValues) return `it has more than the limit of ${maxValues} values`;
    }
  }
  return undefined;
}

/** V8 gives either a position, or an excerpt that starts ten characters before it. */
function positionOf(reason: string, text: string): number {
  const excerpt = /, \.\.\."(.*)"(?:\.\.\.)? is not/s.exec(reason)?.[1];
  return excerpt === undefined ? Number(/position (\d+)/.exec(reason)?.[1] ?? -1) : text.indexOf(excerpt) + 10;
}

function lineAt(text: string, position: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < position; at = text.indexOf('\n', at + 1)) line++;
  return line;
}
