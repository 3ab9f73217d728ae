import { useMemo } from 'preact/hooks';
import { announce } from './live';
import { newIdempotencyKey, requestJson } from './request';
import { type Task, useTask } from './task';

export interface Write<Result> extends Task<Result> {
  readonly send: () => void;
}

/** A change to the register. While its content is the same it keeps its key, so sending it again does nothing twice. */
export function useWrite<Result>(address: string, content: object, onDone?: () => void): Write<Result> {
  const task = useTask<Result>();
  const idempotencyKey = useMemo(newIdempotencyKey, [JSON.stringify(content)]);
  const write = async (): Promise<Result> => {
    const result = await requestJson<Result>(address, { body: { ...content, idempotencyKey } });
    announce('register', 'station');
    onDone?.();
    return result;
  };
  return { ...task, send: () => task.run(write) };
}
