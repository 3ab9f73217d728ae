import { Store, useStore } from '../../state/store';
import { type Task, useTask } from '../../state/task';

/** A hook for tasks whose last result stays, under its name, while they run again and after the page has gone. */
export function keptTasks<Result>(): (name: string) => Task<Result> {
  const results = new Store<ReadonlyMap<string, Result>>(new Map());
  return (name) => {
    const task = useTask<Result>();
    return {
      ...task,
      result: useStore(results).get(name),
      run: (work) =>
        task.run(async (running) => {
          const result = await work(running);
          results.set(new Map(results.value).set(name, result));
          return result;
        }),
    };
  };
}
