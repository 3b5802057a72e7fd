/**
 * Entry u, from 1 to m, is the number of symbols on which the pattern agrees with itself shifted right
 * by u, counted from its end. It is m − u exactly when u is a period. O(m), as the Z algorithm.
 */
export function suffixAgreements(pattern: Uint8Array): Int32Array {
  const m = pattern.length;
  const agreement = new Int32Array(m + 1);
  // Of the shifts so far, `best` is the one whose agreement reaches furthest left: to `reach` from the end.
  for (let u = 1, best = 0, reach = 0; u < m; u++) {
    let length = u < reach ? Math.min(reach - u, agreement[u - best]) : 0;
    while (u + length < m && pattern[m - 1 - length] === pattern[m - 1 - u - length]) length++;
    agreement[u] = length;
    if (u + length > reach) {
      best = u;
      reach = u + length;
    }
  }
  return agreement;
}
