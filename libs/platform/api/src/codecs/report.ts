import { ReportFormat } from '@doseg/proto/evaluator/v1/report';
import { enumCodec } from './enum-codec';

/** By their files' extensions. */
export const REPORT_FORMATS = ['xlsx', 'csv', 'gpkg'] as const;
export type ReportFormatName = (typeof REPORT_FORMATS)[number];

export const reportFormatCodec = enumCodec<ReportFormatName, ReportFormat>('ReportFormat', {
  xlsx: ReportFormat.XLSX,
  csv: ReportFormat.CSV,
  gpkg: ReportFormat.GEOPACKAGE,
});
