import { TextInput } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { useRef, type ReactNode } from 'react';
import { casualtyKind } from '../../../shared/casualties/casualty';
import { tagCasualty } from '../../../shared/casualties/casualty-commands';
import { holdsCasualties, placesOf, placeTitle } from '../../../shared/casualties/place';
import { categories, countByCategory, type Category } from '../../../shared/casualties/triage';
import { useSender } from '../../app/commands';
import { draftEdits, useDraft } from '../../app/draft';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Choice } from '../../ui/Choice';
import { typeLatinLetters } from '../../ui/latin-keys';
import { Section } from '../../ui/layout';
import { RefusalNote } from '../../ui/Note';

/** Function keys, because they are the same on every layout and never part of a tag. */
const keyOf = (category: Category): string => `F${categories.indexOf(category) + 1}`;

/** The four counts are also the four buttons that tag. */
export function Tagging({ incidentId }: { incidentId: string }): ReactNode {
  const words = useWords();
  const form = `tagging/${incidentId}`;
  const draft = useDraft(form, { tag: '', placeId: '' });
  const { send, refusal } = useSender();
  const input = useRef<HTMLInputElement>(null);
  const lastTag = useRef('');
  const count = useSelect((state) => countByCategory(state.where(casualtyKind, 'incidentId', incidentId)));
  const areas = useSelect((state) => placesOf(state, incidentId).filter(({ type }) => holdsCasualties(type)));
  const placeId = areas.find(({ id }) => id === draft.values.placeId)?.id;

  async function tagAs(category: Category): Promise<void> {
    const { tag } = draft.values;
    lastTag.current = tag;
    // Selected at once, so that the next tag replaces this one even while it is being saved.
    input.current?.focus();
    input.current?.select();
    const accepted = await send(tagCasualty, { incidentId, tag, category, placeId });
    if (accepted && draftEdits<{ tag: string }>(form).tag === tag) draft.set({ tag: '' });
  }

  useWindowEvent('keydown', (event) => {
    const category = categories.find((candidate) => keyOf(candidate) === event.key);
    if (!category || event.altKey || event.ctrlKey) return;
    event.preventDefault();
    if (!event.repeat && !document.querySelector('[aria-modal]')) void tagAs(category);
  });

  return (
    <Section>
      <div className="columns">
        <TextInput
          ref={input}
          autoFocus
          label={words.t('scene.tag')}
          placeholder={words.t('scene.tagHint')}
          onKeyDown={typeLatinLetters((tag) => draft.set({ tag }))}
          {...draft.field('tag')}
        />
        <Choice
          label={words.t('scene.into')}
          value={placeId ?? ''}
          options={['', ...areas.map(({ id }) => id)]}
          titleOf={(id) =>
            id
              ? placeTitle(
                  areas.find((area) => area.id === id),
                  words,
                )
              : words.t('scene.byColour')
          }
          onChange={(id) => draft.set({ placeId: id })}
        />
      </div>
      <div className="columns">
        {categories.map((category) => (
          <button
            key={category}
            className="triage-key"
            data-colour={category}
            title={words.t('scene.tagAs', { colour: words.t(`category.${category}`) })}
            aria-keyshortcuts={keyOf(category)}
            // A double click on a numbered tag is one casualty; quick clicks with no tag are several.
            onClick={(event) => (event.detail <= 1 || lastTag.current === '') && void tagAs(category)}
          >
            <span>{words.t(`category.${category}`)}</span>
            <b>{words.number(count[category])}</b>
            <small>{words.t(`priority.${category}`)}</small>
            <kbd>{keyOf(category)}</kbd>
          </button>
        ))}
      </div>
      <RefusalNote refusal={refusal} />
    </Section>
  );
}
