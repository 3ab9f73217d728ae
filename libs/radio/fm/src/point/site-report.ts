/** What the terrain has at a transmitter, and whether any is missing on its side of the paths. */
export interface SiteReport {
  readonly terrainM?: number;
  readonly terrainMissing: boolean;
}
