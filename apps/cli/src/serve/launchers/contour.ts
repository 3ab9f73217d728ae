import { createContourServices } from '@doseg/app-contour';
import type { Launcher } from '../launch-context';

export const launch: Launcher = ({ datasets, pool }) => ({
  services: createContourServices({ datasets: datasets(), pool }),
});
