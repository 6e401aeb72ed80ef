import { deflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { packParcel, unpackParcel, type Parcel } from './parcel.ts';

const PANTRY: Parcel = {
  kind: 'pantry',
  items: [
    { name: 'semolina', amounts: [{ amount: 2, unit: 'kg' }], useBy: '2027-03-04' },
    { name: 'أكياس <b>', amounts: [{ amount: 2, upTo: 3 }], aisle: 'frozen' },
    { name: 'salt', amounts: [] },
  ],
};
/** Chats hold links like this one, so it is never written anew. */
const PANTRY_OF_VERSION_1 =
  'fcwxCsIwGMXxq8ibU6ipIHyIg2dwkw4Ro4Q2X0qTCrVkcvMaDh7Ay6S3kVIQJ7cHf95vwFW33jgGLQUqwycQGsWh7SFggrYedBjAymoQvLauNqwgoKzrOMx13iAp0LEJIFQXxFKg83rXgyBzuc7yIstXiOKrped4Hx_pld6LzXH7x2z2DlRMoDK-nq7n1t00_2Je1QGxjB8';

const packed = (content: unknown) => deflateRawSync(JSON.stringify(content)).toString('base64url');
const withItems = (items: unknown) => packed({ version: 1, kind: 'shopping', items });

it('opens a link of version 1, also with what a chat puts after it', () => {
  for (const ending of ['', '.', ').'])
    expect(unpackParcel(PANTRY_OF_VERSION_1 + ending)).toEqual({ parcel: PANTRY });
});

it('gives back any names, in characters that an address leaves alone', () => {
  const name = fc.string({ unit: 'binary', minLength: 1 }).filter((text) => /\S/.test(text));
  const property = fc.property(fc.array(name), (names) => {
    const parcel: Parcel = { kind: 'shopping', items: names.map((one) => ({ name: one, amounts: [] })) };
    expect(packParcel(parcel)).toMatch(/^[\w-]+$/);
    expect(unpackParcel(packParcel(parcel))).toEqual({ parcel });
  });
  fc.assert(property, { seed: 1 });
});

it('says of a link cut anywhere that it is damaged, unless nothing is missing', () => {
  const whole = packParcel(PANTRY);
  for (let length = 0; length < whole.length; length++)
    expect([{ problem: { code: 'damaged' } }, { parcel: PANTRY }]).toContainEqual(
      unpackParcel(whole.slice(0, length)),
    );
});

it.each([
  ['other text', 'hello, world', { code: 'damaged' }],
  ['other JSON', packed([1]), { code: 'damaged' }],
  ['an unknown kind', packed({ version: 1, kind: 'saved', items: [] }), { code: 'damaged' }],
  ['a newer version', packed({ version: 2 }), { code: 'newer' }],
  ['too many items', withItems(Array(1001).fill({ name: 'egg' })), { code: 'tooLarge' }],
  ['what unpacks to 20 MB', withItems([{ name: 'x'.repeat(2e7) }]), { code: 'tooLarge' }],
  ['no name', withItems([{ name: 'egg' }, { name: ' ' }]), { code: 'badItem', number: 2 }],
  [
    'an amount below nothing',
    withItems([{ name: 'egg', amounts: [{ amount: -1 }] }]),
    { code: 'badItem', number: 1 },
  ],
  ['a day that never was', withItems([{ name: 'egg', useBy: '2027-02-30' }]), { code: 'badItem', number: 1 }],
])('refuses %s', (_, text, problem) => {
  expect(unpackParcel(text)).toEqual({ problem });
});
