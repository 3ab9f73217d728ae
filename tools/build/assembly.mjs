// Compiles the terrain scan to WebAssembly, as a TypeScript module that holds its bytes.
import { mkdirSync, writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

const OPTIONS =
  '-O3 --enable simd,threads --importMemory --sharedMemory --maximumMemory 65536 --runtime stub --noAssert';
const FOLDER = 'libs/fm-area/src/generated';

const { error } = await asc.main(['libs/fm-area/assembly/scan.ts', '--outFile', 'scan.wasm', ...OPTIONS.split(' ')], {
  stderr: process.stderr,
  writeFile(_, bytes) {
    mkdirSync(FOLDER, { recursive: true });
    writeFileSync(`${FOLDER}/scan-wasm.ts`, `export const SCAN_WASM = new Uint8Array([${bytes.join(',')}]);\n`);
  },
});
if (error) throw error;
