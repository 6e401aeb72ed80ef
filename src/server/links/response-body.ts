export function charsetOf(contentType: string): string | undefined {
  return /charset="?([\w-]+)/i.exec(contentType)?.[1];
}

/** The whole body, or nothing if it passes `limit` bytes. The rest is then left unread. */
export async function readWithinLimit(
  body: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  limit: number,
  onChunk?: () => void,
): Promise<Uint8Array | undefined> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body) {
    size += chunk.length;
    if (size > limit) return undefined;
    chunks.push(chunk);
    onChunk?.();
  }
  return Buffer.concat(chunks);
}
