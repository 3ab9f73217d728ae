import { invalidInput } from '@doseg/fault';
import { quoted } from '@doseg/text';
import type { Findings } from '../findings';
import { MAX_REGISTER_ROWS } from '../limits';

export type Items = Map<string, string>;

export interface Notice {
  readonly line: number;
  readonly items: Items;
  /** The sections within it, such as ANT_HGT. */
  readonly sections: Map<string, Items>;
}

/** Items that a notice may give more than once. */
const REPEATABLE = /^t_(remarks?|adm|op_agcy|call_sign|station_id)$/;

export function looksLikeNotices(text: string): boolean {
  return /^[ \t]*<[ \t]*(HEAD|NOTICE)[ \t]*>[ \t]*\n\s*t_/im.test(text.slice(0, 5000));
}

/** The notices of a file in the ITU's electronic form: sections between tags, with one `item=value` a line. */
export function parseNotices(text: string, findings: Findings): Notice[] {
  const notices: Notice[] = [];
  const open: { name: string; line: number; items: Items }[] = [];
  let promised: string | undefined;
  let administration: string | undefined;
  const broken = (line: number, cause: string): Error => invalidInput(`${findings.place(line)}: ${cause}`);

  for (const [index, written] of text.split('\n').entries()) {
    const [row, line] = [index + 1, written.trim()];
    if (line === '' || /^(#|;|\/\/)/.test(line)) continue;
    const section = open.at(-1);
    const tag = line.length < 50 ? /^<\s*(\/?)\s*(\w+)\s*>$/.exec(line.toUpperCase()) : null;
    if (tag?.[1] === '/') {
      if (section?.name !== tag[2])
        throw broken(row, `${line} closes nothing${section ? `: <${section.name}> is open` : ''}.`);
      if (section.name === 'TAIL') promised = section.items.get('t_num_notices');
      if (section.name === 'HEAD') administration = section.items.get('t_adm');
      // Within a notice, t_adm names whom it was coordinated with.
      if (section.name === 'NOTICE') section.items.set('t_adm', administration ?? '');
      open.pop();
    } else if (tag) {
      const name = tag[2];
      const items: Items = new Map();
      const outermost = ['HEAD', 'NOTICE', 'TAIL'].includes(name);
      if (section && (outermost || open.length > 3)) throw broken(section.line, `<${section.name}> is not closed.`);
      if (!section && !outermost) throw broken(row, `<${name}> stands outside any notice.`);
      if (name === 'NOTICE' && notices.push({ line: row, items, sections: new Map() }) > MAX_REGISTER_ROWS) {
        throw invalidInput(`${findings.fileName}: it has more than the limit of ${MAX_REGISTER_ROWS} notices.`);
      }
      const sections = open.at(0)?.name === 'NOTICE' ? notices.at(-1)?.sections : undefined;
      if (sections?.has(name) && name.startsWith('ANT_')) findings.fault(`the notice has <${name}> twice.`, { row });
      sections?.set(name, items);
      open.push({ name, line: row, items });
    } else if (section && line.includes('=')) {
      const at = line.indexOf('=');
      const [item, value] = [line.slice(0, at).trim().toLowerCase(), line.slice(at + 1).trim()];
      if (section.items.has(item) && !REPEATABLE.test(item))
        findings.fault('it is given twice.', { row, column: item });
      section.items.set(item, value);
    } else if (section || line.startsWith('t_')) {
      findings.fault(`${quoted(line)} is not an item=value within a section.`, { row });
    }
  }
  const unclosed = open.at(-1);
  if (unclosed) throw broken(unclosed.line, `<${unclosed.name}> is not closed. The file may be cut short.`);
  if (promised === undefined) findings.note('it has no <TAIL> with t_num_notices, so nothing shows that it is whole.');
  else if (Number(promised) !== notices.length && text.split(/<TAIL>/i).length === 2) {
    findings.fault(`t_num_notices is ${quoted(promised)}, but the file has ${notices.length}.`);
  }
  return notices;
}
