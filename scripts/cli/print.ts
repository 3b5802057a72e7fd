import { InputError } from "../../engines/core/errors.js";

/** Resolves once the bytes are out, so that their buffer can be reused. False when the reader has gone. */
export function print(output: Uint8Array | string): Promise<boolean> {
  return new Promise((resolve, reject) => {
    process.stdout.write(output, (error?: NodeJS.ErrnoException | null) => {
      if (!error || error.code === "EPIPE") resolve(!error);
      else reject(new InputError(`Cannot write the output (${error.message}). Check where it goes.`));
    });
  });
}
