import type { Service } from '@doseg/server';
import { addMethodOptions } from './method-options';

export const EVALUATOR: Service = {
  name: 'evaluator',
  needs: ['terrain', 'propagation', 'interference', 'contour', 'registry'],
  addOptions: addMethodOptions,
  load: () => import('./launch'),
};
