import { Button, TextInput } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { useRef, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { tagBatch, tagCasualty } from '../../../shared/casualties/casualty-commands';
import { totalsOf } from '../../../shared/casualties/flow';
import { holdsCasualties, placesOf, placeTitle } from '../../../shared/casualties/place';
import type { Scene } from '../../../shared/casualties/scene';
import type { Signs } from '../../../shared/casualties/start';
import { findByTag, parseBatch } from '../../../shared/casualties/tags';
import { categories, type Category } from '../../../shared/casualties/triage';
import { useSender } from '../../app/commands';
import { draftEdits, useDraft } from '../../app/draft';
import { currentState, useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Choice } from '../../ui/Choice';
import { Dialog } from '../../ui/Form';
import { typeLatinLetters } from '../../ui/latin-keys';
import { Section } from '../../ui/layout';
import { Note, RefusalNote } from '../../ui/Note';
import { useIsTouch } from '../../ui/touch';
import { GuidedTriage } from './GuidedTriage';
import { Queries, raiseQuery } from './Queries';
import { openCasualty } from './scene-view';

/** Function keys, because they are the same on every layout and never part of a tag. */
const keyOf = (category: Category): string => `F${categories.indexOf(category) + 1}`;
const GUIDE_KEY = 'F9';

/** The four counts are also the four buttons that tag. */
export function Tagging({ scene: { id: sceneId, incidentId } }: { scene: Scene }): ReactNode {
  const words = useWords();
  const form = `tagging/${incidentId}`;
  const draft = useDraft(form, { tag: '', placeId: '' });
  const { send, refusal } = useSender();
  const [isGuiding, setIsGuiding] = useState(false);
  const isTouch = useIsTouch();
  const [wantsLetters, setWantsLetters] = useState(false);
  const input = useRef<HTMLInputElement>(null);
  const lastTag = useRef('');
  const keystrokes = useRef(0);
  const untagged = useRef<Promise<unknown>>(Promise.resolve());
  const count = useSelect((state) => totalsOf(state, incidentId));
  const areas = useSelect((state) =>
    placesOf(state, incidentId).filter((place) => place.sceneId === sceneId && holdsCasualties(place.type)),
  );
  const { tag } = draft.values;
  const site = { incidentId, sceneId, placeId: areas.find(({ id }) => id === draft.values.placeId)?.id };
  const batch = parseBatch(tag);
  const typeCode = typeLatinLetters((typed) => draft.set({ tag: typed }));

  async function enter(sending: Promise<unknown>): Promise<void> {
    lastTag.current = tag;
    // Selected at once, so that the next tag replaces this one even while it is being saved.
    input.current?.focus();
    input.current?.select();
    const typed = keystrokes.current;
    // The same text may be the start of the next tag, as "1" is of "12".
    if ((await sending) && keystrokes.current === typed && draftEdits<{ tag: string }>(form).tag === tag)
      draft.set({ tag: '' });
  }

  function tagAs(category: Category, signs?: Signs): Promise<void> {
    const tagged = { ...site, tag, category, signs };
    let isQueried = false;
    const save = () =>
      send(tagCasualty, tagged, (cause) => {
        isQueried = true;
        raiseQuery(tagged, cause);
      });
    // With no tag, two people make the same command. Each waits its turn, or it would pass for a repeat.
    const sending = tag.trim() ? save() : untagged.current.then(save);
    if (!tag.trim()) untagged.current = sending;
    return enter(sending.then((id) => id ?? isQueried));
  }

  // A scanner ends a tag with Enter: a known tag opens its card, and a new one waits for its colour.
  function onEnter(): void {
    const wearer = findByTag(currentState(), incidentId, tag);
    if (batch) void enter(send(tagBatch, { ...site, counts: batch }));
    else if (wearer) void enter(Promise.resolve(true)).then(() => openCasualty(wearer.id));
    else input.current?.select();
  }

  useWindowEvent('keydown', (event) => {
    const category = categories.find((candidate) => keyOf(candidate) === event.key);
    if ((!category && event.key !== GUIDE_KEY) || event.altKey || event.ctrlKey) return;
    event.preventDefault();
    if (event.repeat || batch || document.querySelector('[aria-modal]')) return;
    if (category) void tagAs(category);
    else setIsGuiding(true);
  });

  const batchText = categories.flatMap((category) =>
    batch?.[category] ? `${words.number(batch[category])} ${words.t(`category.${category}`)}` : [],
  );
  return (
    <Section>
      <div className="tagging-fields">
        <TextInput
          ref={input}
          autoFocus
          label={words.t('scene.tag')}
          placeholder={words.t('scene.tagHint')}
          inputMode={isTouch && !wantsLetters ? 'numeric' : 'text'}
          rightSectionWidth={72}
          rightSection={
            isTouch && (
              <Button
                variant={wantsLetters ? 'filled' : 'subtle'}
                fullWidth
                px={4}
                aria-pressed={wantsLetters}
                onClick={() => {
                  flushSync(() => setWantsLetters(!wantsLetters));
                  input.current?.focus();
                }}
              >
                {words.t('tablet.letters')}
              </Button>
            )
          }
          onInput={() => (keystrokes.current += 1)}
          onKeyDown={(event) => {
            if (event.key === 'Enter') onEnter();
            // After a space it is a batch, whose colours may be in Persian.
            else if (!/\s/.test(tag)) typeCode(event);
          }}
          {...draft.field('tag')}
        />
        <Choice
          label={words.t('scene.into')}
          value={site.placeId ?? ''}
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
        <Button
          variant="default"
          px="xs"
          disabled={batch !== undefined}
          aria-keyshortcuts={GUIDE_KEY}
          rightSection={<kbd aria-hidden>{GUIDE_KEY}</kbd>}
          onClick={() => setIsGuiding(true)}
        >
          {words.t('triage.guide')}
        </Button>
      </div>
      {batch && (
        <Note
          action={
            <Button size="compact-xs" onClick={onEnter}>
              {words.t('tagging.addBatch')}
            </Button>
          }
        >
          {words.t('tagging.batch', { counts: words.list(batchText) })}
        </Note>
      )}
      <div className="columns">
        {categories.map((category) => (
          <button
            key={category}
            className="triage-key"
            data-colour={category}
            disabled={batch !== undefined}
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
      <Queries incidentId={incidentId} />
      {isGuiding && (
        <Dialog
          title={tag ? words.t('scene.casualty', { tag }) : words.t('triage.guide')}
          onClose={() => setIsGuiding(false)}
        >
          <GuidedTriage
            // By tag, so that answers left half given are never taken for the next person's.
            form={`${form}/guided/${tag}`}
            onResult={async (category, signs) => {
              setIsGuiding(false);
              await tagAs(category, signs);
              input.current?.focus();
              return true;
            }}
          />
        </Dialog>
      )}
    </Section>
  );
}
