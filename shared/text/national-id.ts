/** Ten digits, the last a check on the others. A bad one is only ever warned of. */
export function isValidNationalId(digits: string): boolean {
  if (!/^\d{10}$/.test(digits) || /^(\d)\1+$/.test(digits)) return false;
  const remainder =
    [...digits.slice(0, 9)].reduce((sum, digit, index) => sum + Number(digit) * (10 - index), 0) % 11;
  return Number(digits[9]) === (remainder < 2 ? remainder : 11 - remainder);
}
