/** The tags of TIFF 6.0, GeoTIFF 1.1 and GDAL that are read or written. */
export const Tag = {
  SubfileType: 254,
  ImageWidth: 256,
  ImageLength: 257,
  BitsPerSample: 258,
  Compression: 259,
  Photometric: 262,
  ImageDescription: 270,
  StripOffsets: 273,
  SamplesPerPixel: 277,
  RowsPerStrip: 278,
  StripByteCounts: 279,
  PlanarConfiguration: 284,
  Predictor: 317,
  ColorMap: 320,
  TileWidth: 322,
  TileLength: 323,
  TileOffsets: 324,
  TileByteCounts: 325,
  ExtraSamples: 338,
  SampleFormat: 339,
  JpegTables: 347,
  ModelPixelScale: 33550,
  ModelTiepoint: 33922,
  ModelTransformation: 34264,
  GeoKeyDirectory: 34735,
  GeoDoubleParams: 34736,
  GeoAsciiParams: 34737,
  GdalMetadata: 42112,
  GdalNoData: 42113,
  LercParameters: 50674,
} as const;

export const GeoKey = {
  ModelType: 1024,
  RasterType: 1025,
  Citation: 1026,
  GeographicCrs: 2048,
  Datum: 2050,
  PrimeMeridianLongitude: 2061,
  Ellipsoid: 2056,
  SemiMajorAxis: 2057,
  ProjectedCrs: 3072,
  ProjectedCitation: 3073,
  Projection: 3074,
  Method: 3075,
  LinearUnits: 3076,
  OriginLongitude: 3080,
  OriginLatitude: 3081,
  FalseEasting: 3082,
  FalseNorthing: 3083,
  CentreLongitude: 3088,
  CentreLatitude: 3089,
  Scale: 3092,
} as const;

export const SampleFormat = { Unsigned: 1, Signed: 2, Float: 3 } as const;
export const Predictor = { None: 1, Horizontal: 2, FloatingPoint: 3 } as const;
export const Compression = {
  None: 1,
  Lzw: 5,
  Jpeg: 7,
  Deflate: 8,
  PackBits: 32773,
  OldDeflate: 32946,
  Lerc: 34887,
  Lzma: 34925,
  Zstd: 50000,
} as const;

/** The item of GDAL's metadata that marks a raster as made up. */
export const SYNTHETIC_ITEM = 'DOSEG_SYNTHETIC';
