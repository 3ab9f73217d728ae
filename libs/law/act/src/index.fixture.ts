export * from './station/station.fixture';
