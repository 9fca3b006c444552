import { literalsOf } from '@mdakit/model';
import { perRun } from './per-run';

/** Every column of the enumeration repeats it. */
const longest = 1000;

/** What the literals stand for, as far as the model says: `LOW = 10; HIGH = 20: at once`. */
export const legendOf = perRun(({ index }, enumeration): string => {
  const entries = literalsOf(index, enumeration).flatMap(({ name, notes, default: single, values }) => {
    const value = values?.join(', ') ?? single;
    const meaning = `${value === undefined || value === name ? '' : ` = ${value}`}${notes ? `: ${notes}` : ''}`;
    return meaning === '' ? [] : name + meaning.replace(/\s+/g, ' ');
  });
  const characters = [...entries.join('; ')];
  return characters.length > longest ? `${characters.slice(0, longest).join('')}...` : characters.join('');
});
