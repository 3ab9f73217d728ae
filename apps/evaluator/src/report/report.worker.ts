import { serveTasks } from '@doseg/concurrency';
import { reportWorkbook } from './workbook';

const tasks = { workbook: reportWorkbook };

export type ReportTasks = typeof tasks;
export default serveTasks(tasks);
