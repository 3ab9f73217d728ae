import { createPropagationServices } from '@doseg/app-propagation';
import type { Launcher } from '../launch-context';

export const launch: Launcher = ({ datasets, pool }) => ({
  services: createPropagationServices({ datasets: datasets(), pool }),
});
