import { serveAlone } from '@doseg/server';
import { EVALUATOR } from './service';

await serveAlone(EVALUATOR);
