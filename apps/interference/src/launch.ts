import type { Launcher } from '@doseg/server';
import { createInterferenceServices } from './services';

export const launch: Launcher = ({ datasets, connectAsService }) => ({
  services: createInterferenceServices({ datasets: datasets(), propagation: connectAsService('propagation') }),
});
