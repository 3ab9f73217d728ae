import type { RequestListener } from 'node:http';

export const WMTS_LAYER = 'plain';

const capabilities = (origin: string) => `<?xml version="1.0"?>
<Capabilities xmlns="http://www.opengis.net/wmts/1.0" xmlns:ows="http://www.opengis.net/ows/1.1" version="1.0.0">
  <Contents>
    <Layer>
      <ows:Identifier>${WMTS_LAYER}</ows:Identifier>
      <ows:WGS84BoundingBox><ows:LowerCorner>13 45</ows:LowerCorner><ows:UpperCorner>17 47</ows:UpperCorner></ows:WGS84BoundingBox>
      <Style isDefault="true"><ows:Identifier>default</ows:Identifier></Style>
      <Format>image/svg+xml</Format>
      <TileMatrixSetLink><TileMatrixSet>d96</TileMatrixSet></TileMatrixSetLink>
      <ResourceURL format="image/svg+xml" resourceType="tile" template="${origin}/tiles/{TileMatrix}/{TileRow}/{TileCol}.svg"/>
    </Layer>
    <TileMatrixSet>
      <ows:Identifier>d96</ows:Identifier>
      <ows:SupportedCRS>urn:ogc:def:crs:EPSG::3794</ows:SupportedCRS>
      <TileMatrix>
        <ows:Identifier>0</ows:Identifier>
        <ScaleDenominator>5000000</ScaleDenominator>
        <TopLeftCorner>300000 300000</TopLeftCorner>
        <TileWidth>256</TileWidth><TileHeight>256</TileHeight><MatrixWidth>1</MatrixWidth><MatrixHeight>1</MatrixHeight>
      </TileMatrix>
    </TileMatrixSet>
  </Contents>
</Capabilities>`;

/** A WMTS with one blank tile over Slovenia. It notes the tiles asked for, and any other path is an empty page. */
export function wmtsListener(tilesAsked: string[]): RequestListener {
  return ({ url = '', headers }, response) => {
    const answer = (type: string, body: string) =>
      response.writeHead(200, { 'content-type': type, 'access-control-allow-origin': '*' }).end(body);
    if (url === '/capabilities.xml') answer('application/xml', capabilities(`http://${headers.host}`));
    else if (url.startsWith('/tiles/')) {
      tilesAsked.push(url);
      answer('image/svg+xml', '<svg xmlns="http://www.w3.org/2000/svg" width="256" height="256"/>');
    } else answer('text/html', '<!doctype html>');
  };
}
