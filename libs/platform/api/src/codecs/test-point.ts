import { type TestPoint, validTestPoint } from '@doseg/act';
import { required } from '@doseg/fault';
import type { TestPoint as TestPointMessage } from '@doseg/proto/evaluator/v1/coordination';

export function testPointToMessage({ latitude, longitude, ...values }: TestPoint): TestPointMessage {
  return { ...values, position: { latitude, longitude } };
}

export function testPointFromMessage({ position, ...values }: TestPointMessage, field: string): TestPoint {
  return validTestPoint({ ...values, ...required(position, `${field}.position`) }, field);
}
