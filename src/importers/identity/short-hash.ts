import { sha256 } from '@noble/hashes/sha2.js';

const ALPHABET = 'abcdefghijklmnopqrstuvwxyz234567';
/** 60 bits: among a million recipes, the odds that any two collide are about one in two million. */
const LENGTH = 12;
const encoder = new TextEncoder();

/** Links and saved recipes hold these, so neither this nor the parts that make an id may ever change. */
export function shortHash(parts: readonly unknown[]): string {
  const digest = sha256(encoder.encode(JSON.stringify(parts))).subarray(0, LENGTH);
  return Array.from(digest, (byte) => ALPHABET[byte % ALPHABET.length]).join('');
}
