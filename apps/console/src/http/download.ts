const MOST_LETTERS_PER_PART = 60;

/** The header that has a browser save an answer under a name, which may hold any text of a user's. RFC 6266. */
export function attachmentNamed(...parts: readonly string[]): string {
  const name = parts
    .map((part) =>
      Array.from(part.replace(/[^\p{L}\p{N}._]+/gu, '-'))
        .slice(0, MOST_LETTERS_PER_PART)
        .join(''),
    )
    .join('-')
    .replace(/^[.-]+|(?<=-)-+/g, '');
  const plain = name.normalize('NFD').replace(/[^\w.-]/g, '');
  return `attachment; filename="${plain}"; filename*=UTF-8''${encodeURIComponent(name)}`;
}
