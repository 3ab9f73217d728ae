import type { Service } from '@doseg/server';

export const PROPAGATION: Service = { name: 'propagation', needs: ['terrain'], load: () => import('./launch') };
