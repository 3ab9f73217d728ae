import type { Service } from '@doseg/server';

export const CONTOUR: Service = { name: 'contour', needs: ['terrain'], load: () => import('./launch') };
