import { serveAlone } from '@doseg/server';
import { CONTOUR } from './service';

await serveAlone(CONTOUR);
