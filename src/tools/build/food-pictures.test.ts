import sharp from 'sharp';
import { expect, it } from 'vitest';
import { PACKAGE_ROOT } from '../../server/package-paths.ts';
import { readPictures } from './food-pictures.ts';

it('ships each picture that is used, with the licence, and no other', async () => {
  const { groups, files } = await readPictures(PACKAGE_ROOT);
  for (const [{ picture, served = picture }] of groups) {
    expect(files.has(`${picture}.webp`) && files.has(`${served}.webp`), picture).toBe(true);
  }
  expect(files.get('red-bell-pepper.webp')).not.toEqual(files.get('bell-pepper.webp'));
  expect(files.size).toBeLessThan(150);
  expect(await sharp(files.get('egg.webp')).metadata()).toMatchObject({ width: 144, hasAlpha: true });
  expect(String(files.get('LICENSE.txt'))).toMatch(/MIT License\s+Copyright \(c\) Microsoft Corporation/);
});
