import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import * as v from 'valibot';
import { AISLES } from '../../../domain/aisle.ts';
import { LIMITS } from '../../../domain/limits.ts';
import { isLocalDate } from '../../../domain/local-date.ts';

/** Raise it with a migration: links that were sent lie in chats for years. */
const VERSION = 1;
/** Of the unpacked text, since a short link can unpack to a thousand times its size. */
const MOST_BYTES = 500_000;
const LONGEST_NAME = 1000;

const Amount = v.pipe(v.number(), v.minValue(0), v.maxValue(1e12));
const Unit = v.pipe(v.string(), v.maxLength(LIMITS.termLength));
const ItemSchema = v.object({
  name: v.pipe(v.string(), v.regex(/\S/), v.maxLength(LONGEST_NAME)),
  amounts: v.optional(
    v.pipe(
      v.array(v.object({ amount: Amount, upTo: v.optional(Amount), unit: v.optional(Unit) })),
      v.maxLength(50),
    ),
    [],
  ),
  aisle: v.optional(v.picklist(AISLES)),
  useBy: v.optional(v.pipe(v.string(), v.check(isLocalDate))),
});
const Envelope = v.looseObject({ version: v.pipe(v.number(), v.integer(), v.minValue(1)) });
const Contents = v.object({ kind: v.picklist(['shopping', 'pantry']), items: v.array(v.unknown()) });

export type ParcelItem = v.InferOutput<typeof ItemSchema>;

/** A shopping list or a pantry on its way to another device. */
export interface Parcel {
  kind: 'shopping' | 'pantry';
  items: ParcelItem[];
}

export type ParcelProblem = { code: 'damaged' | 'newer' | 'tooLarge' } | { code: 'badItem'; number: number };

export function saysHowMuchOrWhen({ amounts, useBy }: ParcelItem): boolean {
  return amounts.length > 0 || useBy !== undefined;
}

/** JSON, deflated, in the Base64 of addresses. */
export function packParcel({ kind, items }: Parcel): string {
  const brief = items.map((item) => ({
    ...item,
    amounts: item.amounts.length > 0 ? item.amounts : undefined,
  }));
  const bytes = deflateSync(strToU8(JSON.stringify({ version: VERSION, kind, items: brief })), { level: 9 });
  return btoa(strFromU8(bytes, true)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function inflate(packed: string): Uint8Array {
  // A chat may take the full stop or the bracket after a link to be part of it.
  const base64 = packed
    .replace(/[^\w-]+$/, '')
    .replaceAll('-', '+')
    .replaceAll('_', '/');
  return inflateSync(strToU8(atob(base64), true), { out: new Uint8Array(MOST_BYTES + 1) });
}

/** All of the parcel, or the first thing wrong with it. */
export function unpackParcel(packed: string): { parcel: Parcel } | { problem: ParcelProblem } {
  let content: unknown;
  try {
    const bytes = inflate(packed);
    if (bytes.length > MOST_BYTES) return { problem: { code: 'tooLarge' } };
    content = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch {
    return { problem: { code: 'damaged' } };
  }
  if (!v.is(Envelope, content)) return { problem: { code: 'damaged' } };
  if (content.version > VERSION) return { problem: { code: 'newer' } };
  if (!v.is(Contents, content)) return { problem: { code: 'damaged' } };
  if (content.items.length > LIMITS.listLength) return { problem: { code: 'tooLarge' } };

  const items: ParcelItem[] = [];
  for (const sent of content.items) {
    const item = v.safeParse(ItemSchema, sent);
    if (!item.success) return { problem: { code: 'badItem', number: items.length + 1 } };
    items.push(item.output);
  }
  return { parcel: { kind: content.kind, items } };
}
