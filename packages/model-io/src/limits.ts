import { fail, type Place } from '@mdakit/model';
import { overLimit } from './messages';

const megabyte = 2 ** 20;

const limits = {
  fileSize: { most: 1024 * megabyte, says: 'The file is larger than 1 GB' },
  textSize: { most: 400 * megabyte, says: 'The text is larger than 400 MB' },
  unpackedSize: { most: 1024 * megabyte, says: 'The archive unpacks to more than 1 GB' },
  markupDepth: { most: 500, says: 'The file is nested more than 500 levels deep' },
  modelDepth: { most: 100, says: 'Packages and elements are nested more than 100 levels deep' },
  includes: { most: 2000, says: 'The model refers to other files more than 2,000 times' },
  lineLength: { most: 10_000, says: 'The line is longer than 10,000 characters' },
  macroDepth: { most: 50, says: 'Macros call each other more than 50 levels deep' },
  macroText: { most: 20 * megabyte, says: 'The macros of a diagram expand to more than 20 MB' },
  brackets: { most: 30, says: 'Brackets are nested more than 30 levels deep' },
} as const;

export function checkLimit(limit: keyof typeof limits, amount: number, place: Place): void {
  if (amount > limits[limit].most) fail(overLimit(limits[limit].says, place));
}
