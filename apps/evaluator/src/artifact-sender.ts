import { deflateArtifact, piecesOf } from '@doseg/evaluation';
import { sha256 } from '@doseg/file-io';
import type { ArtifactChunk } from '@doseg/proto/registry/v1/records';

/** Sends the artifacts that have a content, and gives their hashes under the same names. */
export type Attach = <Name extends string>(
  contents: Record<Name, Uint8Array | undefined>,
) => Promise<Partial<Record<Name, string>>>;

/** Each artifact is sent once, however many outcomes name it. */
export function artifactSender(send: (chunk: ArtifactChunk) => void): Attach {
  const sendings = new Map<string, Promise<void>>();
  const sendChunks = async (hash: string, bytes: Uint8Array): Promise<void> => {
    for (const deflated of piecesOf(await deflateArtifact(bytes))) send({ hash, deflated });
  };
  return async <Name extends string>(contents: Record<Name, Uint8Array | undefined>) => {
    const hashes: Partial<Record<Name, string>> = {};
    const attaching = (Object.keys(contents) as Name[]).map(async (name) => {
      const bytes = contents[name];
      if (!bytes) return;
      const hash = sha256(bytes);
      if (!sendings.has(hash)) sendings.set(hash, sendChunks(hash, bytes));
      await sendings.get(hash);
      hashes[name] = hash;
    });
    await Promise.all(attaching);
    return hashes;
  };
}
