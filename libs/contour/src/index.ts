export { type Runs, buildRuns } from './runs';
export * from './tally';
export * from './trace';
