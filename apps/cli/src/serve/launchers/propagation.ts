import { createPropagationServices } from '@doseg/app-propagation';
import type { Launcher } from '../launch-context';

export const launch: Launcher = ({ datasets, pool, connectAsService }) => ({
  services: createPropagationServices({ datasets: datasets(), terrain: connectAsService('terrain'), pool }),
});
