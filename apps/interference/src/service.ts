import type { Service } from '@doseg/server';

export const INTERFERENCE: Service = {
  name: 'interference',
  needs: ['terrain', 'propagation'],
  load: () => import('./launch'),
};
