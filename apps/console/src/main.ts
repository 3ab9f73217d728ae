import { serveAlone } from '@doseg/server';
import { CONSOLE } from './service';

await serveAlone(CONSOLE);
