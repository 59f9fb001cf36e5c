import { InputError } from "../core/errors";

/** What to tell the user of anything that was thrown. */
export function failureText(error: unknown): string {
  return error instanceof InputError ? error.message : `A fault in Measurand: ${String(error)}`;
}
