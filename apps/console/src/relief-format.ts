// A tile of relief, as the server writes it and the browser reads it: every sample's light, then every sample's ground.

export const RELIEF_TILE_PX = 256;

/** Level n has a sample every 2ⁿ cells. */
export const COARSEST_RELIEF_LEVEL = 4;

export const GroundKind = { Inside: 0, Outside: 1, Sea: 2 } as const;
