const PERSIAN_ZERO = 0x06f0;
const ARABIC_ZERO = 0x0660;

export function toLatinDigits(text: string): string {
  return text.replace(/[۰-۹٠-٩]/g, (digit) => {
    const point = digit.charCodeAt(0);
    return String(point - (point >= PERSIAN_ZERO ? PERSIAN_ZERO : ARABIC_ZERO));
  });
}

export function toPersianDigits(text: string): string {
  return text.replace(/\d/g, (digit) => String.fromCharCode(PERSIAN_ZERO + Number(digit)));
}

/** Removes the invisible marks that text copied from Persian documents carries. */
export function stripDirectionMarks(text: string): string {
  return text.replace(/[\u061c\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g, '');
}

/** Arabic keyboards and Windows-1256 give ي and ك where Persian writes ی and ک. */
export function toPersianLetters(text: string): string {
  return text.replace(/[يى]/g, 'ی').replace(/ك/g, 'ک');
}

/** Reduces text to its letters and digits, so that every usual spelling of a name compares equal. */
export function searchKey(text: string): string {
  // Codes and English names come by the thousand, and need none of the rest.
  if (/^[ -~]*$/.test(text)) return text.toLowerCase().replace(/[^a-z0-9]/g, '');
  return toPersianLetters(toLatinDigits(text).normalize('NFKD'))
    .replace(/[ةە]/g, 'ه')
    .replace(/[^\p{L}\p{N}]|[ـʻʼ]/gu, '')
    .toLowerCase();
}
