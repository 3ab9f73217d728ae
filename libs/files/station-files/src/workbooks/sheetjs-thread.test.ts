import { CFB } from '@e965/xlsx';
import { expect, it, vi } from 'vitest';
import { readWithSheetJs } from './sheetjs-thread';
import { HEADINGS, workbook } from './workbook.fixture';

const limits = vi.hoisted(() => ({ MAX_WORKBOOK_HEAP_MIB: 64, MAX_WORKBOOK_SECONDS: 120 }));
vi.mock('../limits', () => limits);

it('names a password', async () => {
  const file = CFB.utils.cfb_new();
  CFB.utils.cfb_add(file, 'EncryptedPackage', Buffer.alloc(16));
  await expect(readWithSheetJs(CFB.write(file, { type: 'buffer' }), 'r.xlsx')).rejects.toThrow('has a password');
});

it('stops at the limits of memory and of time', async () => {
  const endless = workbook({ a: [HEADINGS] }, { afterData: '<hyperlink ref="A1:XFD1048576" location="a!A1"/>' });
  await expect(readWithSheetJs(endless, 'r.xlsx')).rejects.toThrow('limit of 64 MiB');
  limits.MAX_WORKBOOK_SECONDS = 0;
  await expect(readWithSheetJs(endless, 'r.xlsx')).rejects.toThrow('limit of 0 s');
});
