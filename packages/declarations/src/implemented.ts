/** Some languages have a class say which of its members stands for which of an interface. */
import type { TypeReference } from '@mdakit/codegen';
import { isInterface, type Element } from '@mdakit/model';
import type { Planning } from './planning';
import type { TypeUse } from './type-uses';

export interface Implemented {
  /** The interface. */
  readonly type: TypeUse;
  readonly name: string;
}

/** Those that a class has and its base class has not, with the arguments that it gives them. */
export function interfacesAddedBy({ model, owner }: Planning): { element: Element; type: TypeReference }[] {
  if (isInterface(owner)) return [];
  const superclass = model.superclassOf(owner);
  const inherited = superclass ? model.ancestorsOf(superclass) : [];
  return model
    .ancestorsOf(owner)
    .filter((base) => isInterface(base) && !inherited.includes(base))
    .map((element) => ({
      element,
      type: model.resolver.seenFrom(owner, model.resolver.referenceTo(element, element)),
    }));
}
