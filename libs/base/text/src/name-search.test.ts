import { expect, it } from 'vitest';
import { NameSearch } from './name-search';

const NAMES = ['Škofja Loka', 'Sela', 'Šela', 'Koper/Capodistria', 'Bohinjska Bela', 'Bela', 'Ljubljana', 'Šmarje-Sap'];
const search = new NameSearch(NAMES.map((name) => ({ name })));
const names = (found) => found.map(({ name }) => name);

it.each([
  ['SKOFJA  loka', ['Škofja Loka']],
  ['Škofja Loka'.normalize('NFD'), ['Škofja Loka']],
  ['smarje sap', ['Šmarje-Sap']],
  ['sela', ['Sela', 'Šela']],
  ['šela', ['Šela']],
  ['Capodistria', ['Koper/Capodistria']],
  ['Bela', ['Bela']],
  ['Loka', []],
  ['?', []],
])('finds %s', (typed, expected) => expect(names(search.exact(typed))).toEqual(expected));

it('finds an accented name also where it is one of two languages', () => {
  const namesakes = new NameSearch(['Križ', 'Križ/Croce', 'Kriz'].map((name) => ({ name })));
  expect(names(namesakes.exact('Križ'.normalize('NFD')))).toEqual(['Križ', 'Križ/Croce']);
});

it.each([
  ['Bohinj', ['Bohinjska Bela']],
  ['loka', ['Škofja Loka']],
  ['Lubjlana', ['Ljubljana']],
  ['Maribor', []],
])('suggests for %s', (typed, expected) => expect(names(search.similar(typed, 5))).toEqual(expected));
