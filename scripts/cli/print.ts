/**
 * Resolves once the bytes are out, so that their buffer can be reused. False when the reader has gone or the
 * write failed, which is reported as the command ends.
 */
export function print(output: Uint8Array | string): Promise<boolean> {
  return new Promise((resolve) => process.stdout.write(output, (error) => resolve(!error)));
}
