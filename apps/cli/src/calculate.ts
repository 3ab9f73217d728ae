// Start-up is a large part of a one-off calculation. Bundled as one CommonJS file, these commands load sooner.
import { CALCULATING_COMMANDS } from './calculating-commands';
import { startPoolEarly } from './early-pool';
import { run } from './run';

startPoolEarly(process.argv, process.env);
void run(CALCULATING_COMMANDS).then(async () => {
  await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write('', done))));
  // Left to end by itself, Node.js would first free every raster one by one.
  process.exit();
});
