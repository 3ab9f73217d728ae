import type { Service } from '@doseg/server';

export const CONSOLE: Service = {
  name: 'console',
  needs: ['terrain', 'propagation', 'interference', 'contour', 'registry', 'evaluator'],
  load: () => import('./launch'),
};
