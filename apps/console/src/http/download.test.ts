import { expect, it } from 'vitest';
import { attachmentNamed } from './download';

it("keeps a user's text out of the header's syntax and out of the path", () => {
  expect(attachmentNamed('../Žiri "1"\r\n', 'decision', '38112-7/2026', 'annex.pdf')).toBe(
    `attachment; filename="Ziri-1-decision-38112-7-2026-annex.pdf"; filename*=UTF-8''%C5%BDiri-1-decision-38112-7-2026-annex.pdf`,
  );
});
