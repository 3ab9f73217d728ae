import { createInterferenceServices } from '@doseg/app-interference';
import type { Launcher } from '../launch-context';

export const launch: Launcher = ({ datasets, connectAsService }) => ({
  services: createInterferenceServices({ datasets: datasets(), propagation: connectAsService('propagation') }),
});
