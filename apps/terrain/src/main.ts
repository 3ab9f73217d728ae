import { serveAlone } from '@doseg/server';
import { TERRAIN } from './service';

await serveAlone(TERRAIN);
