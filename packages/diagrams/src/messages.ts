import { defineMessage } from '@mdakit/model';

const mostListed = 20;

function listed(names: readonly string[]): string {
  const more = names.length > mostListed ? `, and ${names.length - mostListed} more` : '';
  return (
    names
      .slice(0, mostListed)
      .map((name) => JSON.stringify(name))
      .join(', ') + more
  );
}

export const unknownDiagram = defineMessage<{ name: string; candidates: readonly string[] }>(
  'error',
  'unknown-diagram',
  ({ name, candidates }) =>
    candidates.length > 0
      ? `No stored diagram is named "${name}". There are ${listed(candidates)}.`
      : `No stored diagram is named "${name}": the model has no class, table or entity diagram from Enterprise Architect or StarUML.`,
  'Name one that exists, or leave out --diagram for an automatic layout.',
);

export const ambiguousDiagram = defineMessage<{ name: string; candidates: readonly string[] }>(
  'error',
  'ambiguous-diagram',
  ({ name, candidates }) => `"${name}" names several diagrams: ${listed(candidates)}.`,
  'Give one of these names.',
);
