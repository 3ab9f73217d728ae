import { expect, it } from 'vitest';
import { MAX_XML_DEPTH } from '../limits';
import { archive } from './workbook.fixture';
import { xmlParts } from './xml-parts';

const nested = (depth) => `<?xml version="1.0"?>${'<a><!-- b --><c d="e"/><f>/></f>'.repeat(depth - 1)}<g></g>`;
const partsOf = (xml) => xmlParts(archive({ 'a.xml': xml }), 'r.xlsx');

it('unpacks XML to the limit of depth, and no deeper', async () => {
  expect((await partsOf(nested(MAX_XML_DEPTH))).get('a.xml')).toBe(nested(MAX_XML_DEPTH));
  await expect(partsOf(nested(MAX_XML_DEPTH + 1))).rejects.toThrow('r.xlsx: its XML is nested deeper than the limit');
});
