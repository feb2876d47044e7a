import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { retriageCasualty, tagCasualty } from '../../../shared/casualties/casualty-commands';
import { describeWhereabouts } from '../../../shared/casualties/describe';
import { findByTag } from '../../../shared/casualties/tags';
import type { Category } from '../../../shared/casualties/triage';
import type { CommandInput } from '../../../shared/record/define';
import type { Refusal } from '../../../shared/record/refusal';
import { useSender } from '../../app/commands';
import { draftEdits, editDraft, useDraft } from '../../app/draft';
import { currentState } from '../../app/record';
import { useWords } from '../../app/words';
import { Note, RefusalNote } from '../../ui/Note';

export type Tagged = CommandInput<typeof tagCasualty> & { category: Category };

interface Query extends Pick<Refusal, 'code' | 'values'> {
  id: string;
  tagged: Tagged;
}

const formOf = (incidentId: string): string => `tagging/${incidentId}/queries`;
const queriesOf = (incidentId: string): Query[] =>
  draftEdits<{ queries: Query[] }>(formOf(incidentId)).queries ?? [];

export function raiseQuery(tagged: Tagged, { code, values }: Refusal): void {
  editDraft(formOf(tagged.incidentId), {
    queries: [...queriesOf(tagged.incidentId), { id: crypto.randomUUID(), tagged, code, values }],
  });
}

/** Tags that were not recorded. Each waits here for an answer, since a fast operator has moved on by the time it is refused. */
export function Queries({ incidentId }: { incidentId: string }): ReactNode {
  const words = useWords();
  const draft = useDraft(formOf(incidentId), { queries: [] as Query[] });
  const { send, refusal } = useSender();

  return (
    <>
      {draft.values.queries.map(({ id, tagged, code, values }) => {
        const { category, signs, tag = '' } = tagged;
        const wearer = code === 'casualty.tagInUse' ? findByTag(currentState(), incidentId, tag) : undefined;
        const colour = words.t(`category.${category}`);
        const answers: [label: string, act: () => Promise<unknown> | true][] = wearer
          ? [
              [
                words.t('tagging.samePerson', { colour }),
                () => send(retriageCasualty, { casualtyId: wearer.id, category, signs }),
              ],
              [
                words.t('tagging.anotherPerson'),
                () => send(tagCasualty, { ...tagged, isAnotherPerson: true }),
              ],
            ]
          : [[words.t('app.retry'), () => send(tagCasualty, tagged)]];
        answers.push([words.t('tagging.discard'), () => true]);
        return (
          <Note key={id} tone="alarm">
            <p>{words.t(`refusal.${code}`, values)}</p>
            <p className="dim">
              {wearer
                ? words.t('tagging.wearer', {
                    colour: words.t(`category.${wearer.category}`),
                    where: describeWhereabouts(wearer, currentState(), words),
                    time: words.time(wearer.triagedAt),
                  })
                : `${tag} ${colour}`}
            </p>
            <div className="row wrapping">
              {answers.map(([label, act]) => (
                <Button
                  key={label}
                  variant="default"
                  size="compact-xs"
                  // The next query slides under the pointer, and a double click must not answer it too.
                  onClick={async (event) =>
                    event.detail <= 1 &&
                    (await act()) &&
                    draft.set({ queries: queriesOf(incidentId).filter((query) => query.id !== id) })
                  }
                >
                  {label}
                </Button>
              ))}
            </div>
          </Note>
        );
      })}
      <RefusalNote refusal={refusal} />
    </>
  );
}
