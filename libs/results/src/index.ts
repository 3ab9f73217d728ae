export { FILE_NAMES, FORMATS, type FileName, type Format, type ResultFile, mediaTypeOf } from './file-names';
export { folderNameOf } from './folder-name';
export { type HeadStart, headStartOn } from './head-start';
export { type ResultOptions, resultFile, resultFiles, writeResult } from './result';
export { writeFolder } from './write-folder';
