export * from './backup/restore';
export * from './service';
