import { facts, type Diagnostic } from '@mdakit/model';
import { configName } from '@mdakit/stages';
import { closest, distance } from 'fastest-levenshtein';
import { silencesNothing } from '../messages';
import { diagnosticCodes } from './diagnostic-codes';

function suggestionFor(word: string, known: readonly string[], prefix = ''): string {
  const nearest = closest(word, known);
  return distance(word, nearest) <= word.length / 3 ? ` Did you mean ${prefix}${nearest}?` : '';
}

function faultOf(entry: string, hasExtensions: boolean): string | undefined {
  const [code = '', topic] = entry.split('/');
  if (!diagnosticCodes.includes(code)) {
    const suggestion = suggestionFor(code, diagnosticCodes);
    // An extension has codes of its own, so there only a near miss counts.
    return hasExtensions && suggestion === '' ? undefined : `no warning has that code.${suggestion}`;
  }
  if (code === 'not-carried' && topic !== undefined && !Object.hasOwn(facts, topic))
    return `there is no such fact.${suggestionFor(topic, Object.keys(facts), `${code}/`)}`;
  return undefined;
}

/** A warning for each entry of the config's `silence` that can match nothing. */
export function checkSilence(silence: readonly string[], hasExtensions: boolean): Diagnostic[] {
  if (silence.includes('silences-nothing')) return [];
  return silence.flatMap((entry) => {
    const reason = faultOf(entry, hasExtensions);
    return reason === undefined ? [] : silencesNothing({ entry, reason }, { file: configName });
  });
}
