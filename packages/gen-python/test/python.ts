import { ormTarget } from '@mdakit/gen-orm';
import { jsonFormTarget } from '@mdakit/json-form';
import { storageTarget } from '@mdakit/storage';
import { transformerOf } from '@mdakit/testing';
import { validationTarget } from '@mdakit/validation';
import { pythonTarget } from '../src';

const transform = transformerOf(storageTarget, ormTarget, jsonFormTarget, validationTarget, pythonTarget);

/** Of a model, or of some lines of PlantUML. */
export const inPython = (source, options = {}) =>
  transform(typeof source === 'string' ? `@startuml\n${source}\n@enduml\n` : source, 'python', { options });
