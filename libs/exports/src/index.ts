export { csvBytes, csvCell } from './csv';
export type { Feature, PropertyValue } from './feature';
export * from './geojson';
export * from './geopackage';
export * from './kml';
export * from './vertex-csv';
