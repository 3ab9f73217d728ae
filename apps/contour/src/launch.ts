import type { Launcher } from '@doseg/server';
import { createContourServices } from './contour-service';

export const launch: Launcher = ({ datasets, pool }) => ({
  services: createContourServices({ datasets: datasets(), pool }),
});
