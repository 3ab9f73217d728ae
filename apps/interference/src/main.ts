import { serveAlone } from '@doseg/server';
import { INTERFERENCE } from './service';

await serveAlone(INTERFERENCE);
