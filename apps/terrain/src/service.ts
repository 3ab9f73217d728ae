import type { Service } from '@doseg/server';
import { addDataOptions } from './data-options';

export const TERRAIN: Service = {
  name: 'terrain',
  needs: [],
  addOptions: addDataOptions,
  load: () => import('./launch'),
};
