import { serveTasks } from '@doseg/concurrency';
import { drawErrorMap } from './error-map';
import { drawErrorPlot } from './error-plot';
import { pointsCsv } from './points-csv';

const tasks = { map: drawErrorMap, plot: drawErrorPlot, points: pointsCsv };

export type MeasurementTasks = typeof tasks;
export default serveTasks(tasks);
