import type { Service } from '@doseg/server';

export const REGISTRY: Service = { name: 'registry', needs: [], load: () => import('./launch') };
