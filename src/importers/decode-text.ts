/** Bytes 0x80 to 0x9F. Node 20 decodes `windows-1252` as Latin-1, which leaves these as control codes. */
export const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';
const SAMPLE_BYTES = 4096;
const DECLARED_CHARSET = /<(?:meta\s[^<>]*charset|\?xml\s[^<>]*encoding)=["']?([\w-]+)/i;

/**
 * Text as people save it: UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252.
 * What a server or a page declares comes after UTF-8, since saving a page again leaves its declaration stale.
 */
export function decodeText(bytes: Uint8Array, charset?: string): string {
  const wide = utf16Encoding(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  const text = new TextDecoder().decode(bytes);
  if (!text.includes('\ufffd')) return text;
  if (isUtf8(bytes, text)) return withStrayBytes(bytes);
  return legacyText(bytes, charset ?? DECLARED_CHARSET.exec(text.slice(0, SAMPLE_BYTES))?.[1]);
}

/** UTF-8 into which an older program has written a few letters of its own. */
function withStrayBytes(bytes: Uint8Array): string {
  const decoder = new TextDecoder();
  const parts: string[] = [];
  let start = 0;
  for (let at = 0; at < bytes.length; at++) {
    const lead = bytes[at]!;
    if (lead < 0x80) continue;
    const followers = lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
    let found = 0;
    while (found < followers && (bytes[at + found + 1] ?? 0) >> 6 === 2) found++;
    if (followers > 0 && found === followers) at += followers;
    else {
      parts.push(
        decoder.decode(bytes.subarray(start, at)),
        WINDOWS_1252[lead - 0x80] ?? String.fromCharCode(lead),
      );
      start = at + 1;
    }
  }
  return parts.join('') + decoder.decode(bytes.subarray(start));
}

function legacyText(bytes: Uint8Array, charset: string | undefined): string {
  return legacyDecoder(charset)
    .decode(bytes)
    .replace(/[\u0080-\u009f]/g, (code) => WINDOWS_1252[code.charCodeAt(0) - 0x80]!);
}

function legacyDecoder(label: string | undefined): TextDecoder {
  try {
    return new TextDecoder(label && !/^utf/i.test(label) ? label : 'windows-1252');
  } catch {
    return new TextDecoder('windows-1252');
  }
}

function utf16Encoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a mark, the empty half of each digit, space and Latin letter gives the byte order away.
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  let even = 0;
  let odd = 0;
  for (let at = sample.indexOf(0); at >= 0; at = sample.indexOf(0, at + 1)) {
    if (at % 2 === 0) even++;
    else odd++;
  }
  if (even + odd <= sample.length / 20) return undefined;
  if (odd > even * 10) return 'utf-16le';
  return even > odd * 10 ? 'utf-16be' : undefined;
}

/** A legacy code page hardly ever forms a valid sequence, so a few stray bytes do not condemn a UTF-8 file. */
function isUtf8(bytes: Uint8Array, decoded: string): boolean {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return true;
  let balance = 0;
  for (let at = 0; at < decoded.length; at++) {
    const code = decoded.charCodeAt(at);
    if (code === 0xfffd) balance--;
    else if (code > 0x7f) balance++;
  }
  // A replacement character that was saved as such is valid UTF-8 too.
  for (let at = bytes.indexOf(0xef); at >= 0; at = bytes.indexOf(0xef, at + 1)) {
    if (bytes[at + 1] === 0xbf && bytes[at + 2] === 0xbd) balance += 2;
  }
  return balance > 0;
}
