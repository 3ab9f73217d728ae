import type { Rule } from './rule';

/** Who may call each RPC. One that is not listed is closed to everybody, and fails a test. */
export const RULES: Readonly<Record<string, Rule>> = {
  'doseg.terrain.v1.TerrainService/GetDataset': { role: 'reader' },
  'doseg.terrain.v1.TerrainService/StreamTiles': { role: 'reader' },
  'doseg.terrain.v1.TerrainService/GetProfile': { role: 'reader' },
  'doseg.terrain.v1.TerrainService/StreamOutlines': { role: 'reader' },
  'doseg.terrain.v1.TerrainService/StreamSettlements': { role: 'reader' },
  'doseg.terrain.v1.TerrainService/CheckArchive': { role: 'reader', kind: 'heavy' },
  'doseg.terrain.v1.GroundService/StreamGround': { role: 'reader' },
  'doseg.terrain.v1.GroundService/DescribeGround': { role: 'reader' },
  'doseg.terrain.v1.ArchiveService/StreamDatasetFiles': { role: 'service' },

  'doseg.propagation.v1.PropagationService/ExplainField': { role: 'reader' },
  'doseg.propagation.v1.PropagationService/ComputeField': { role: 'reader', kind: 'heavy' },
  'doseg.propagation.v1.PropagationService/CompareFields': { role: 'reader', kind: 'heavy' },
  'doseg.propagation.v1.PropagationService/ComputePoints': { role: 'reader' },
  'doseg.propagation.v1.PropagationService/EstimatePoints': { role: 'reader', kind: 'heavy' },
  'doseg.propagation.v1.PropagationService/GetReach': { role: 'reader' },
  'doseg.propagation.v1.PropagationService/DescribeSites': { role: 'reader' },
  'doseg.propagation.v1.PropagationService/ComputeCoordinationFields': { role: 'reader', kind: 'heavy' },
  'doseg.propagation.v1.PropagationService/GetEffectiveHeights': { role: 'reader' },
  'doseg.propagation.v1.MediumWaveService/ExplainWaves': { role: 'reader' },
  'doseg.propagation.v1.MediumWaveService/SumWaves': { role: 'reader', kind: 'heavy' },
  'doseg.propagation.v1.MediumWaveService/BoundWaves': { role: 'reader', kind: 'heavy' },

  'doseg.interference.v1.InterferenceService/JudgeArea': { role: 'reader', kind: 'heavy' },
  'doseg.interference.v1.InterferenceService/ExplainPlace': { role: 'reader' },
  'doseg.interference.v1.MeasurementService/CompareMeasurements': { role: 'reader', kind: 'heavy' },

  'doseg.contour.v1.ContourService/TraceArea': { role: 'reader', kind: 'heavy' },
  'doseg.contour.v1.ContourService/CompareAreas': { role: 'reader', kind: 'heavy' },

  'doseg.registry.v1.RegistryService/CreateStation': { role: 'editor' },
  'doseg.registry.v1.RegistryService/UpdateStation': { role: 'editor' },
  'doseg.registry.v1.RegistryService/RevokeStation': { role: 'editor' },
  'doseg.registry.v1.RegistryService/ImportStations': { role: 'editor', kind: 'heavy' },
  'doseg.registry.v1.RegistryService/UndoWrite': { role: 'editor' },
  'doseg.registry.v1.RegistryService/RetryJobs': { role: 'editor' },
  'doseg.registry.v1.RegistryService/Determine': { role: 'determiner' },
  'doseg.registry.v1.RegistryService/DetermineStations': { role: 'determiner', kind: 'heavy' },
  'doseg.registry.v1.RegistryService/AdoptAreas': { role: 'determiner', kind: 'heavy' },
  'doseg.registry.v1.RegistryService/Annul': { role: 'determiner' },
  'doseg.registry.v1.RegistryService/StreamAdoptions': { role: 'reader' },
  'doseg.registry.v1.RegistryService/GetStation': { role: 'reader' },
  'doseg.registry.v1.RegistryService/ListStations': { role: 'reader' },
  'doseg.registry.v1.RegistryService/GetRevision': { role: 'reader' },
  'doseg.registry.v1.RegistryService/StreamSnapshot': { role: 'reader' },
  'doseg.registry.v1.RegistryService/ListAuditEntries': { role: 'reader' },
  'doseg.registry.v1.RegistryService/ListEvaluations': { role: 'reader' },
  'doseg.registry.v1.RegistryService/ListDeterminations': { role: 'reader' },
  'doseg.registry.v1.RegistryService/CheckRecord': { role: 'reader', kind: 'heavy' },
  'doseg.registry.v1.RegistryService/GetEvaluation': { role: 'reader' },
  'doseg.registry.v1.RegistryService/StreamArtifacts': { role: 'reader' },
  'doseg.registry.v1.RegistryService/StreamCoverage': { role: 'reader' },
  'doseg.registry.v1.RegistryService/FindCoveringStations': { role: 'reader' },
  'doseg.registry.v1.RegistryService/GetStatistics': { role: 'reader' },
  'doseg.registry.v1.RegistryService/AwaitCurrent': { role: 'reader', kind: 'feed' },

  'doseg.registry.v1.VerdictService/StreamVerdicts': { role: 'reader' },

  'doseg.registry.v1.BackupService/StreamBackup': { role: 'editor', kind: 'heavy' },

  'doseg.registry.v1.StudyService/SaveStudy': { role: 'editor' },
  'doseg.registry.v1.StudyService/DeleteStudy': { role: 'editor' },
  'doseg.registry.v1.StudyService/GetStudy': { role: 'reader' },
  'doseg.registry.v1.StudyService/ListStudies': { role: 'reader' },

  'doseg.registry.v1.ReceptionService/FindPlaces': { role: 'reader' },
  'doseg.registry.v1.ReceptionService/GetReception': { role: 'reader' },

  'doseg.registry.v1.JobService/SetBasis': { role: 'service' },
  'doseg.registry.v1.JobService/StartJob': { role: 'service' },
  'doseg.registry.v1.JobService/FinishJob': { role: 'service' },
  'doseg.registry.v1.JobService/ParkJob': { role: 'service' },

  'doseg.events.v1.EventService/WatchEvents': { role: 'reader', kind: 'feed' },
  'doseg.events.v1.EventService/WatchProgress': { role: 'reader', kind: 'feed' },
  'doseg.events.v1.EventService/ListParkedMessages': { role: 'editor' },

  'doseg.evaluator.v1.ProgrammeService/ListProgrammes': { role: 'reader', kind: 'heavy' },
  'doseg.evaluator.v1.ProgrammeService/CountProgrammes': { role: 'reader', kind: 'heavy' },

  'doseg.evaluator.v1.EvaluatorService/WhatIf': { role: 'reader', kind: 'heavy' },
  'doseg.evaluator.v1.EvaluatorService/ScanFrequencies': { role: 'reader', kind: 'heavy' },
  'doseg.evaluator.v1.EvaluatorService/Verify': { role: 'reader', kind: 'heavy' },
  'doseg.evaluator.v1.EvaluatorService/VerifyAll': { role: 'reader', kind: 'heavy' },
  'doseg.evaluator.v1.FitService/FitPattern': { role: 'reader', kind: 'heavy' },
  'doseg.evaluator.v1.ReportService/StreamReport': { role: 'reader', kind: 'heavy' },
};

export function ruleOf(rpc: string): Rule | undefined {
  return Object.hasOwn(RULES, rpc) ? RULES[rpc] : undefined;
}
