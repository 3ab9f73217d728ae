/** Long enough for any browser to have begun saving. */
const KEEP_BLOB_MS = 60_000;

export function saveFile(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_BLOB_MS);
}

/** Saves an answer under the name that the server gave it. */
export async function saveResponse(response: Response): Promise<void> {
  const name = /filename\*=UTF-8''(.+)$/.exec(response.headers.get('content-disposition') ?? '')?.[1];
  saveFile(decodeURIComponent(name ?? 'doseg'), await response.blob());
}
