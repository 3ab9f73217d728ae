// Start-up is a large part of a one-off calculation. Bundled as one CommonJS file, these commands load in half the time.
import { CALCULATING_COMMANDS } from './calculating-commands';
import { run } from './run';

void run(CALCULATING_COMMANDS);
