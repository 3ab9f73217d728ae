import { useMemo } from 'preact/hooks';
import { announce } from './live';
import { newIdempotencyKey, requestJson } from './request';
import { type Task, useTask } from './task';

export interface Write extends Task<unknown> {
  readonly send: () => void;
}

/** A change to the register. While its content is the same it keeps its key, so sending it again does nothing twice. */
export function useWrite(address: string, content: object, onDone?: () => void): Write {
  const task = useTask();
  const idempotencyKey = useMemo(newIdempotencyKey, [JSON.stringify(content)]);
  const write = async (): Promise<void> => {
    await requestJson(address, { body: { ...content, idempotencyKey } });
    announce('register', 'station');
    onDone?.();
  };
  return { ...task, send: () => task.run(write) };
}
