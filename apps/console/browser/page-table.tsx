import type { Translated } from '@doseg/language';
import type { VNode } from 'preact';
import type { PagePath } from '../src/page-paths';
import type { SessionView } from '../src/views';
import { AdoptPage } from './adoption/adopt-page';
import { AdoptedPage } from './adoption/adopted-page';
import { MeasurementsPage } from './measurements/measurements-page';
import { BackupPage } from './pages/backup-page';
import { ImportPage } from './pages/import-page';
import { QueuePage } from './pages/queue-page';
import { StationsPage } from './pages/stations-page';
import { ProgrammesPage } from './programmes/programmes-page';
import { UnservedPage } from './programmes/unserved-page';
import { ReceptionPage } from './reception/reception-page';
import { StationPage } from './station/station-page';
import { StudiesPage } from './what-if/study/studies-page';
import { WhatIfPage } from './what-if/what-if-page';

export interface PageEntry {
  readonly show: (query: Partial<Record<string, string>>) => VNode;
  /** Its name in the header. A page without one is reached from another. */
  readonly label?: Translated;
  /** The page that the header marks while this one is shown. */
  readonly under?: PagePath;
  /** The right without which the header leaves it out. */
  readonly needs?: keyof SessionView['may'];
}

/** Every page, in the header's order. */
export const PAGES: Readonly<Record<PagePath, PageEntry>> = {
  '/': { label: { en: 'Stations', sl: 'Postaje' }, show: () => <StationsPage /> },
  '/station': { under: '/', show: ({ id = '' }) => <StationPage key={id} id={id} /> },
  '/queue': { label: { en: 'Review', sl: 'Za pregled' }, show: () => <QueuePage /> },
  '/adopted': { label: { en: 'Adopted', sl: 'Prevzeto' }, show: () => <AdoptedPage /> },
  '/adopt': { under: '/adopted', show: () => <AdoptPage /> },
  '/what-if': { label: { en: 'What if', sl: 'Kaj če' }, show: () => <WhatIfPage /> },
  '/studies': { under: '/what-if', show: () => <StudiesPage /> },
  '/programmes': { label: { en: 'Programmes', sl: 'Programi' }, show: () => <ProgrammesPage /> },
  '/unserved': { under: '/programmes', show: () => <UnservedPage /> },
  '/reception': { label: { en: 'Reception', sl: 'Sprejem' }, show: () => <ReceptionPage /> },
  '/measurements': { label: { en: 'Measurements', sl: 'Meritve' }, show: () => <MeasurementsPage /> },
  '/import': { label: { en: 'Import', sl: 'Uvoz' }, needs: 'edit', show: () => <ImportPage /> },
  '/backup': { label: { en: 'Backup', sl: 'Kopija' }, needs: 'edit', show: () => <BackupPage /> },
};

export function pageAt(path: string): PageEntry {
  return Object.hasOwn(PAGES, path) ? PAGES[path as PagePath] : PAGES['/'];
}
