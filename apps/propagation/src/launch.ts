import type { Launcher } from '@doseg/server';
import { createPropagationServices } from './services';

export const launch: Launcher = ({ datasets, pool, connectAsService }) => ({
  services: createPropagationServices({ datasets: datasets(), terrain: connectAsService('terrain'), pool }),
});
