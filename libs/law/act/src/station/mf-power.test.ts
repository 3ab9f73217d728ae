import { expect, it } from 'vitest';
import { emrpKwOfCymomotiveForce, emrpKwOfTransmitter, heightInWavelengths, monopoleGainDb } from './mf-power';

it('takes 300 V as 1 kW, and power as the square of the force', () => {
  expect([300, 600, 150].map(emrpKwOfCymomotiveForce)).toEqual([1, 4, 0.25]);
});

/** A sinusoidal current over perfect ground: the field along the ground, against the power radiated at all angles. */
function integratedGainDb(wavelengths) {
  const height = 2 * Math.PI * wavelengths;
  let radiated = 0;
  for (let step = 0.5; step < 1000; step++) {
    const elevation = (step * Math.PI) / 2000;
    radiated +=
      ((Math.cos(height * Math.sin(elevation)) - Math.cos(height)) ** 2 / Math.cos(elevation)) * (Math.PI / 2000);
  }
  return 10 * Math.log10((1 - Math.cos(height)) ** 2 / radiated / 1.5);
}

it.each([0.1, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.625])(
  'has the gain of a lossless monopole of %f wavelengths',
  (height) => {
    expect(monopoleGainDb(height)).toBeCloseTo(integratedGainDb(height), 2);
  },
);

it('interpolates between heights, and knows no gain above the last', () => {
  expect(monopoleGainDb(0.45)).toBeCloseTo(1.605, 9);
  expect(emrpKwOfTransmitter(10, heightInWavelengths(149.896229, 1e6))).toBeCloseTo(16.069, 3);
  expect(emrpKwOfTransmitter(10, 0.63)).toBeUndefined();
});
