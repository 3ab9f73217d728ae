import { type ServiceBinding, bindService } from '@doseg/grpc';
import { ProgrammeServiceService } from '@doseg/proto/evaluator/v1/programmes';
import type { BaselineServices } from '../proposals/baseline';
import { countHandler } from './count-handler';
import type { Counter } from './counter';
import { listHandler } from './list-handler';

export function programmeService(services: BaselineServices, counter: Counter): ServiceBinding {
  return bindService(ProgrammeServiceService, {
    listProgrammes: listHandler(services, counter),
    countProgrammes: countHandler(services, counter),
  });
}
