import { type DatasetReader, comparisonToMessages, samplesFromMessages } from '@doseg/api';
import { type ServiceBinding, bindService } from '@doseg/grpc';
import { type FieldServices, compareWithSamples } from '@doseg/interference';
import { MeasurementServiceService } from '@doseg/proto/interference/v1/measurements';
import { caseOf } from './case';

export function measurementService(datasets: DatasetReader, fields: FieldServices): ServiceBinding {
  return bindService(MeasurementServiceService, {
    async *compareMeasurements(requests, call) {
      const { scenario, samples } = await samplesFromMessages(requests);
      const judged = await caseOf({ ...scenario, others: [] }, datasets, call);
      yield* comparisonToMessages(await compareWithSamples(judged, samples, fields));
    },
  });
}
