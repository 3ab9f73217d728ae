const pairs = (values, between) =>
  values.map((value, i) => `${(360 * i) / values.length}${between}${value}`).join('\n');

export const msi = (values, gain = '6 dBd') =>
  `NAME a\nGAIN ${gain}\nHORIZONTAL ${values.length}\n${pairs(values, ' ')}\nVERTICAL 1\n0 0`;

export const adfCut = (plane, polarisations, values) =>
  `PATCUT:,${plane}\nPOLARI:,${polarisations}\nNUPOIN:,${values.length}\n${pairs(values, ', ')}\n`;

export const adf = (values, unit = 'DBR', otherCuts = '') =>
  `REVNUM:,TIA/EIA-804-B\nGUNITS:,DBD/${unit}\n${adfCut('H', 'V/V', values)}${otherCuts}ENDFIL:,EOF`;

export const splat = (values) => `0\n${pairs(values, '\t')}`;
export const radioMobile = (values) => [...values, ...values].join('\r\n');
export const azimuthTable = (values, heading = '') => `${heading}\n${pairs(values, ';')}`;

/** Each format as its definition has it, from 360 losses in dB. */
export const WRITERS = {
  msi,
  adf: (losses) => adf(losses.map((db) => -db)),
  splat: (losses) => splat(losses.map((db) => 10 ** (-db / 20))),
  radioMobile: (losses) => radioMobile(losses.map((db) => -db)),
  table: (losses) => azimuthTable(losses, 'Azimut;Slabljenje'),
};
