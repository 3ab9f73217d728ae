// Finds the English sentences in the source by its syntax alone, as xgettext does.
import { readFileSync, readdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import ts from 'typescript';
import { FOR_MACHINES, OUT_OF_REACH } from './reach.fixture';

const ROOT = join(import.meta.dirname, '../../../..');
/** Two words, or a word beside a value. */
const PROSE = /(^|[ (])[A-Za-z][a-z]+[,:.]? | [a-z]{2,}/;
const VALUE = '{}';

/** The text of each file within the console's reach, by its path. */
export function reachableSources(): Map<string, string> {
  const paths = ['apps', 'libs']
    .flatMap((top) => readdirSync(join(ROOT, top), { recursive: true }).map((path) => join(top, String(path))))
    .map((path) => path.replaceAll(sep, '/'))
    .filter((path) => /\/(src|browser)\/.*\.tsx?$/.test(path) && !/\.(test|fixture|d)\.ts$|\/slovenian\//.test(path))
    .filter((path) => !OUT_OF_REACH.some((pattern) => pattern.test(path)) || path.includes('/browser/'));
  return new Map(paths.sort().map((path) => [path, readFileSync(join(ROOT, path), 'utf8')]));
}

/** A file's sentences, as the catalogue's keys. The browser's own words are translated in place, so only its faults count. */
export function sentencesIn(path: string, source: string): string[] {
  const found: string[] = [];
  const visit = (node: ts.Node, counts: boolean): void => {
    if (isNeverShown(node)) return;
    const texts = ts.isConditionalExpression(node) ? undefined : wordingsOf(node);
    if (texts && counts) found.push(...texts.map(keyOf));
    const inner = texts ? valuesOf(node) : childrenOf(node);
    for (const child of inner) visit(child, counts || /^(Fault|invalidInput)$/.test(calleeOf(node)));
  };
  visit(ts.createSourceFile(path, source, ts.ScriptTarget.Latest, true), !path.includes('/browser/'));
  return found.filter((key) => PROSE.test(key) && !FOR_MACHINES.test(key));
}

/** Types, SQL, logs, words in both languages, and the errors of a programmer. */
function isNeverShown(node: ts.Node): boolean {
  if (ts.isTypeNode(node) || ts.isTaggedTemplateExpression(node)) return true;
  if (ts.isPropertyAssignment(node)) return /^(en|sl|help)$/.test(node.name.getText());
  return /^\w*Error$|log\w*\??\.(debug|info|warn|error|fatal)$/i.test(calleeOf(node));
}

function calleeOf(node: ts.Node): string {
  return ts.isCallExpression(node) || ts.isNewExpression(node) ? node.expression.getText() : '';
}

/** Every text that an expression of literals can give: a choice between literals gives one for each. */
function wordingsOf(node: ts.Node): string[] | undefined {
  if (ts.isStringLiteralLike(node)) return [node.text];
  if (ts.isTemplateExpression(node)) {
    const parts = node.templateSpans.flatMap((span) => [wordingsOf(span.expression) ?? [VALUE], [span.literal.text]]);
    return parts.reduce(joined, [node.head.text]);
  }
  const [first, second] = operandsOf(node).map(wordingsOf);
  if (!first || !second) return undefined;
  return ts.isConditionalExpression(node) ? [...first, ...second] : joined(first, second);
}

/** The expressions that `wordingsOf` leaves as placeholders, which may hold sentences of their own. */
function valuesOf(node: ts.Node): ts.Node[] {
  if (!wordingsOf(node)) return [node];
  const parts = ts.isTemplateExpression(node) ? node.templateSpans.map((span) => span.expression) : operandsOf(node);
  return parts.flatMap(valuesOf);
}

function operandsOf(node: ts.Node): ts.Node[] {
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  return ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken
    ? [node.left, node.right]
    : [];
}

function childrenOf(node: ts.Node): ts.Node[] {
  const children: ts.Node[] = [];
  node.forEachChild((child) => void children.push(child));
  return children;
}

function joined(heads: string[], tails: string[]): string[] {
  return heads.flatMap((head) => tails.map((tail) => head + tail));
}

/** Without what the translator reads by itself: the place before a sentence, its full stop, and sentences after it. */
function keyOf(text: string): string {
  let count = 0;
  return text
    .trim()
    .replace(/^\{\}(, \w+ \{\}| \(\{\}\)|\{\})*: /, '')
    .replace(/^\{\}, (?=[\w.]+( \{\})?$)/, '')
    .replace(/([.?])( ?\{\}\.?)+$/, '$1')
    .replace(/\.$/, '')
    .replaceAll(VALUE, () => `{${count++}}`);
}
