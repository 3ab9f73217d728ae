export * from './explain-place';
export * from './judge-area';
export { countedInterferers, isSilent, wantedSource } from './sources';
export * from './wave-client';
export { groundWarnings } from './warnings';
