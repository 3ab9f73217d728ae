import type { Launcher } from './launch-context';

export type ServiceName = 'terrain' | 'propagation' | 'interference' | 'contour' | 'registry' | 'evaluator' | 'console';

export interface ServiceEntry {
  readonly name: ServiceName;
  /** The services that it calls. Each must run in the same process or have an address. */
  readonly needs: readonly ServiceName[];
  readonly load: () => Promise<{ launch: Launcher }>;
}

/** Every service, each after those that it needs. */
export const SERVICES: readonly ServiceEntry[] = [
  { name: 'terrain', needs: [], load: () => import('./launchers/terrain') },
  { name: 'propagation', needs: ['terrain'], load: () => import('./launchers/propagation') },
  { name: 'interference', needs: ['terrain', 'propagation'], load: () => import('./launchers/interference') },
  { name: 'contour', needs: ['terrain'], load: () => import('./launchers/contour') },
  { name: 'registry', needs: [], load: () => import('./launchers/registry') },
  {
    name: 'evaluator',
    needs: ['terrain', 'propagation', 'interference', 'contour', 'registry'],
    load: () => import('./launchers/evaluator'),
  },
  {
    name: 'console',
    needs: ['terrain', 'propagation', 'interference', 'contour', 'registry', 'evaluator'],
    load: () => import('./launchers/console'),
  },
];
