// Compiles the FM kernel to WebAssembly, as a TypeScript module that holds its bytes.
import { mkdirSync, writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';

const OPTIONS = [
  '-O3 --enable simd,threads --runtime stub --noAssert --use abort= --uncheckedBehavior always',
  '--importMemory --sharedMemory --maximumMemory 65536 --zeroFilledMemory --debug',
  // Vectors pass between files, but never to JavaScript.
  '--disableWarning 112',
];
const FOLDER = 'libs/radio/fm/src/generated';

async function compile() {
  let bytes;
  const args = ['libs/radio/fm/assembly/index.ts', '--outFile', 'kernel.wasm', ...OPTIONS.join(' ').split(' ')];
  const { error } = await asc.main(args, { stderr: process.stderr, writeFile: (_, content) => (bytes = content) });
  if (error) throw error;
  return bytes;
}

/** Node.js 20 inlines nothing in WebAssembly, and AssemblyScript only the tiniest functions. Names stay, for profiles. */
function inlined(bytes) {
  const { MVP, Atomics, BulkMemory, BulkMemoryOpt, MutableGlobals, NontrappingFPToInt, SignExt, SIMD128 } =
    binaryen.Features;
  const module = binaryen.readBinary(bytes);
  module.setFeatures(
    MVP | Atomics | BulkMemory | BulkMemoryOpt | MutableGlobals | NontrappingFPToInt | SignExt | SIMD128,
  );
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  binaryen.setDebugInfo(true);
  binaryen.setAlwaysInlineMaxSize(130);
  binaryen.setFlexibleInlineMaxSize(400);
  module.optimize();
  return module.emitBinary();
}

const base64 = Buffer.from(inlined(await compile())).toString('base64');
mkdirSync(FOLDER, { recursive: true });
writeFileSync(`${FOLDER}/kernel-wasm.ts`, `export const KERNEL_WASM = Buffer.from('${base64}', 'base64');\n`);
