/**
 * @param {string} version such as `20.19.0`
 * @param {string} range such as `>=20.19`, the only form that package.json uses
 */
export function isRecentEnough(version, range) {
  const [major = 0, minor = 0] = version.split('.').map(Number);
  const [leastMajor = 0, leastMinor = 0] = range.replace('>=', '').split('.').map(Number);
  return major > leastMajor || (major === leastMajor && minor >= leastMinor);
}
