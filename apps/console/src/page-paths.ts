/** The addresses at which the server gives the browser application, which finds its page in page-table.tsx. */
export const PAGE_PATHS = [
  '/',
  '/station',
  '/queue',
  '/what-if',
  '/studies',
  '/adopted',
  '/adopt',
  '/programmes',
  '/unserved',
  '/reception',
  '/measurements',
  '/import',
  '/backup',
] as const;

export type PagePath = (typeof PAGE_PATHS)[number];
