import { type ServiceBinding, bindService } from '@doseg/grpc';
import { ProgrammeServiceService } from '@doseg/proto/evaluator/v1/programmes';
import type { Services } from '../jobs/job-outcome';
import type { AreaStore } from './area-store';
import { countHandler } from './count-handler';
import { listHandler } from './list-handler';

export function programmeService(services: Services, store: AreaStore): ServiceBinding {
  return bindService(ProgrammeServiceService, {
    listProgrammes: listHandler(services, store),
    countProgrammes: countHandler(services, store),
  });
}
