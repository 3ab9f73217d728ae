import { serveAlone } from '@doseg/server';
import { REGISTRY } from './service';

await serveAlone(REGISTRY);
