// Semi-major axes, which are enough to tell the ellipsoids of the supported systems apart.
export const GRS_80_AXIS_M = 6_378_137;
export const BESSEL_AXIS_M = 6_377_397.155;
export const INTERNATIONAL_AXIS_M = 6_378_388;
export const GRS_67_AXIS_M = 6_378_160;
