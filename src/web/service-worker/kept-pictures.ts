import { matchPrecache } from 'workbox-precaching';
import { ALL_PICTURES_FILE } from '../../domain/food-looks.ts';

/** In Base64, by file name. */
type Pictures = Record<string, string | undefined>;

const PICTURE = /^(.*\/assets\/food-\w+\/)([\w-]+\.webp)$/;
const byFolder = new Map<string, Promise<Pictures | undefined>>();

export function isFoodPicture(url: string): boolean {
  return PICTURE.test(url);
}

async function readPictures(folder: string): Promise<Pictures | undefined> {
  return (await matchPrecache(folder + ALL_PICTURES_FILE))?.json();
}

/** The pictures are kept as one file, since Workbox would take half a minute to fetch them one after another. */
export async function foodPicture(url: string): Promise<Response> {
  const [, folder = '', name = ''] = PICTURE.exec(url) ?? [];
  if (!byFolder.has(folder))
    byFolder.set(
      folder,
      readPictures(folder).catch(() => undefined),
    );
  const kept = (await byFolder.get(folder))?.[name];
  if (kept === undefined) return fetch(url);
  const bytes = Uint8Array.from(atob(kept), (byte) => byte.charCodeAt(0));
  // The folder is named after its content.
  return new Response(bytes, {
    headers: { 'Content-Type': 'image/webp', 'Cache-Control': 'max-age=31536000, immutable' },
  });
}
