import { expect, it } from 'vitest';
import { decodeAs } from './code-pages';
import { decodeText } from './decode';

function encoded(text, codePage) {
  const characters = decodeAs(
    Uint8Array.from({ length: 256 }, (_, byte) => byte),
    codePage,
  );
  return Uint8Array.from(text, (character) => characters.indexOf(character));
}

const CENTRAL = ['windows-1250', 'iso-8859-2', 'cp852'];
const WESTERN = ['windows-1252', 'cp850', 'macintosh'];

it.each([
  ['Boč;Vrč;Kočevje;Šmarje;Križ;46°07', CENTRAL],
  ['Đakovo;Poreč;Sljeme Ćićarija;Učka', CENTRAL],
  ['Győr;Kékes;Szőlős;Fűzfő', CENTRAL],
  ['Kärnten;Schöckl;Völkermarkt;Großglockner', [...CENTRAL, 'windows-1252', 'cp850']],
  ['Città;Forlì;Cantù;Però;CITTÀ', WESTERN],
  ['Radio Caffè', ['windows-1252']],
  ['Sant’Anna;Società;Križ', ['windows-1252']],
  ['Boč', ['windows-1250']],
  ['Kum – „Radio Ena“;1\u00a0500;dBµV', ['windows-1250']],
  ['Plzeň;Kroměříž;Łódź', ['windows-1250']],
])('reads %s from %o', (text, codePages) => {
  for (const codePage of codePages) {
    expect(decodeText(encoded(text, codePage), 'a', { foreignNames: true })).toMatchObject({ text, guessed: true });
  }
});

it('has the š and the apostrophe of Windows-1252', () => {
  expect(decodeAs(Uint8Array.of(0x9a, 0x92), 'windows-1252')).toBe('š’');
});
