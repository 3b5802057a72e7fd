/** Bad input from the user. The message names the cause and the remedy, and is shown without a stack. */
export class InputError extends Error {
  override readonly name: string = "InputError";
}

/** The input is outside the range of an algorithm. The message is the reason. */
export class UnsupportedError extends Error {
  override readonly name: string = "UnsupportedError";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
