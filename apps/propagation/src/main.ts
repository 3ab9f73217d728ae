import { serveAlone } from '@doseg/server';
import { PROPAGATION } from './service';

await serveAlone(PROPAGATION);
