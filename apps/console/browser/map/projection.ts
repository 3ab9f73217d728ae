import { Projection, addCoordinateTransforms, addProjection } from 'ol/proj';
import { coordinateOf, positionOf } from './extents';

/** Everything is drawn in the grid that it is calculated in, so nothing is resampled. */
export const D96_TM = new Projection({ code: 'EPSG:3794', units: 'm', getPointResolution: (resolution) => resolution });

addProjection(D96_TM);
addCoordinateTransforms(
  'EPSG:4326',
  D96_TM,
  ([longitude, latitude]) => coordinateOf({ latitude, longitude }),
  (coordinate) => {
    const { latitude, longitude } = positionOf(coordinate);
    return [longitude, latitude];
  },
);
