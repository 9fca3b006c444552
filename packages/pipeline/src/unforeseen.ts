import type { Diagnostic } from '@mdakit/model';
import { causeOf, codeOf } from '@mdakit/project';
import { outOfMemory, unexpected } from './messages';

const allocationFailure = /out of memory|allocat(e memory|ion failed)|could not allocate/i;

/** What a front shows for an error that no stage turned into a diagnostic. */
export function diagnosticOf(error: unknown): Diagnostic {
  const cause = causeOf(error);
  const lacksMemory = codeOf(error) === 'ENOMEM' || allocationFailure.test(cause);
  return lacksMemory ? outOfMemory({ cause }) : unexpected({ cause });
}
