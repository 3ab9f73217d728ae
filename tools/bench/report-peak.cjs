// Loaded into a measured process, and into each of its threads.
if (require('node:worker_threads').isMainThread) {
  process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS));
}
