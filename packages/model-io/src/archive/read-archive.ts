import type { Model, Report } from '@mdakit/model';
import type { ReadOptions, SourceFile } from '../reader';
import { isXmi1 } from '../sniffing';
import { headOf } from '../text/encoding';
import { read as readXmi } from '../xmi/read-xmi';
import { read as readXmi1 } from '../xmi1/read-xmi1';
import { unpacked } from './unpack';

/** Reads the archives of MagicDraw, Cameo and ArgoUML. */
export function read(file: SourceFile, options: ReadOptions, report: Report): Model {
  const [first, ...more] = unpacked(file);
  return isXmi1(headOf(first.bytes)) ? readXmi1(first, options, report) : readXmi(first, options, report, more);
}
