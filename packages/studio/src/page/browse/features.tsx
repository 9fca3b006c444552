import type { Figure } from '@mdakit/diagrams';
import type { VNode } from 'preact';
import { select, selection } from '../address';
import { Badge, Paged } from '../parts';

/** The rows of an element's box, each of which can be selected. */
export function Features({
  model,
  figure,
  marks,
}: {
  model: string;
  figure: Figure;
  marks: Readonly<Record<string, string>>;
}): VNode {
  return (
    <>
      {figure.compartments.map((rows) => (
        <div class="rows features">
          <Paged items={rows} size={30}>
            {({ guid, prefix, text, type, style }) => (
              <button
                disabled={!guid}
                aria-current={guid === selection.value?.guid}
                onClick={() => guid && select({ model, guid })}
              >
                <span class="name">
                  {prefix && <span class="faint">{prefix} </span>}
                  <span class={style}>{text}</span>
                  {type && (
                    <span class="faint">
                      {/^[(→]/.test(type) ? ' ' : ': '}
                      {type}
                    </span>
                  )}
                </span>
                <Badge>{marks[guid ?? '']}</Badge>
              </button>
            )}
          </Paged>
        </div>
      ))}
    </>
  );
}
