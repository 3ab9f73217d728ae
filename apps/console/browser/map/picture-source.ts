import { CELL_M } from '@doseg/grid';
import ImageCanvas from 'ol/source/ImageCanvas';
import { D96_TM } from './projection';
import type { Picture } from './scene';

/** Cells smaller than a pixel are averaged. Larger ones keep their edges, which are the legal boundary. */
export function pictureSource({ grid, canvas: cells }: Picture): ImageCanvas {
  const canvas = document.createElement('canvas');
  return new ImageCanvas({
    projection: D96_TM,
    ratio: 1.3,
    canvasFunction([westM, , , northM], resolution, pixelRatio, [width, height]) {
      const context = Object.assign(canvas, { width, height }).getContext('2d');
      if (!context) return canvas;
      const pxPerM = pixelRatio / resolution;
      const pxPerCell = CELL_M * pxPerM;
      context.imageSmoothingEnabled = pxPerCell < 1.5;
      context.imageSmoothingQuality = 'medium';
      context.translate((grid.westM - westM) * pxPerM, (northM - grid.northM) * pxPerM);
      context.scale(pxPerCell, pxPerCell);
      context.drawImage(cells, 0, 0);
      return canvas;
    },
  });
}
