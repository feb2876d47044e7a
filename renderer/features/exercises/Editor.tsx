import { Button } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { useMemo, useState, type ReactNode } from 'react';
import { readText, type Scenario } from '../../../shared/exercises/scenario';
import { readScenario } from '../../../shared/exercises/read-scenario';
import { problemsOf, type Problem } from '../../../shared/exercises/scenario-problems';
import { saveScenario } from '../../../shared/exercises/stored-scenarios';
import { mergeEdits } from '../../../shared/record/merge-edits';
import type { Refusal } from '../../../shared/record/refusal';
import type { TextKey } from '../../../shared/text/catalogue';
import { languages } from '../../../shared/text/language';
import { Collided, isCollision } from '../../app/collided';
import { useWords } from '../../app/words';
import { Segments } from '../../ui/Choice';
import { Confirm } from '../../ui/Confirm';
import { Section } from '../../ui/layout';
import { Note, RefusalNote } from '../../ui/Note';
import { Editing, type PartProps } from './fields';
import {
  beginningOf,
  changeLibrary,
  draftOf,
  forgetDraft,
  keepDraft,
  loadLibrary,
  showScenario,
} from './library';
import { Objectives } from './Objectives';
import { Overview } from './Overview';
import { Timeline } from './Timeline';
import { timelineOf } from './typed-inject';
import { blankScenario, typedScenario, writtenScenario, type TypedScenario } from './typed-scenario';

const parts = ['overview', 'objectives', 'injects'] as const;
type Part = (typeof parts)[number];
const partOf = ({ path }: Problem): Part => parts.find((part) => part === path[0]) ?? 'overview';

/** An empty box is no mistake until the planner tries to save. */
const isUnwritten = ({ cause }: Problem): boolean =>
  cause === 'scenarioProblem.missing' || cause === 'scenarioProblem.noText';

export function Editor({ typed, saved }: { typed: TypedScenario; saved: Scenario | undefined }): ReactNode {
  const words = useWords();
  const { t } = words;
  const [part, setPart] = useState<Part>('overview');
  const [injectId, setInjectId] = useState<string>();
  const [hasTried, setHasTried] = useState(false);
  const [isSaving, setIsSaving] = useState(false);
  const [refusal, setRefusal] = useState<Refusal | null>(null);
  const [undo, setUndo] = useState<{ said: TextKey; before: TypedScenario }>();
  const all = useMemo(() => problemsOf(writtenScenario(typed, words)), [typed, words]);
  const problems = hasTried ? all : all.filter((problem) => !isUnwritten(problem));

  const set: PartProps['set'] = (changes, said) => {
    // The latest, because a click on the map may come long after this was drawn.
    const before = draftOf(typed.id) ?? typed;
    setUndo(said && { said, before });
    keepDraft({ ...before, ...changes });
  };
  const leave = (): void => {
    showScenario(saved?.id);
    forgetDraft(typed.id);
  };
  const close = (): void => {
    const untouched = saved ? typedScenario(saved, words) : { ...blankScenario(words), id: typed.id };
    if (JSON.stringify({ ...typed, begun: undefined }) === JSON.stringify(untouched)) leave();
    else showScenario();
  };
  const goTo = (problem: Problem): void => {
    setPart(partOf(problem));
    if (partOf(problem) === 'injects') setInjectId(typed.injects[Number(problem.path[1])]?.id);
    requestAnimationFrame(() => document.querySelector<HTMLElement>('#panel [aria-invalid="true"]')?.focus());
  };
  /** Both people's changes as one draft, begun afresh from what is saved now. */
  const settle = (winner: 'mine' | 'theirs'): TypedScenario => {
    const latest = draftOf(typed.id) ?? typed;
    const { begun } = beginningOf(typed.id);
    const [base, theirs] = [latest.begun?.base, begun?.base].map(
      (each) => each && typedScenario(each, words),
    );
    const merged = winner === 'mine' ? mergeEdits(base, latest, theirs) : mergeEdits(base, theirs, latest);
    const settled = { ...(theirs ? (merged as TypedScenario) : latest), language: latest.language, begun };
    keepDraft(settled);
    setRefusal(null);
    return settled;
  };
  const save = async (draft = typed): Promise<void> => {
    setHasTried(all.length > 0);
    setRefusal(null);
    if (all[0]) return goTo(all[0]);
    const injects = timelineOf(draft.injects).map(({ inject }) => inject);
    setIsSaving(true);
    try {
      // A scenario is saved whole, so what others changed elsewhere in it is taken in first.
      await loadLibrary();
      const mine = readScenario(writtenScenario({ ...draft, injects }, words));
      const theirs = draft.begun && beginningOf(draft.id).begun?.base;
      const scenario = theirs ? mergeEdits(draft.begun?.base, mine, theirs) : mine;
      await changeLibrary(saveScenario, { scenario, replace: true, seen: draft.begun?.seen });
      // What was typed during a slow save stays open.
      if (draftOf(typed.id) !== draft) return;
      showScenario(typed.id);
      forgetDraft(typed.id);
    } catch (error) {
      const cause = error as Refusal;
      const choices = { keepMine: () => void save(settle('mine')), takeTheirs: () => void settle('theirs') };
      setRefusal(isCollision(cause) ? new Collided(cause, choices) : cause);
    } finally {
      setIsSaving(false);
    }
  };

  useWindowEvent('keydown', ({ key, ctrlKey, metaKey, target }) => {
    const isInPanel = target instanceof Element && target.closest('#panel') !== null;
    if (key === 'Enter' && (ctrlKey || metaKey) && isInPanel && !isSaving) void save();
  });

  return (
    <Editing value={{ language: typed.language, problems }}>
      <Section>
        <div className="row">
          <h2 className="scenario-title grow clip">{readText(typed.title, words) || t('scenarios.new')}</h2>
          <Button loading={isSaving} onClick={() => void save()}>
            {t('action.save')}
          </Button>
          <Button variant="default" onClick={close}>
            {t('action.close')}
          </Button>
          <Confirm
            label={t('scenarios.discard')}
            question={t(saved ? 'scenarios.discardChanges' : 'scenarios.discardDraft')}
            act={() => Promise.resolve(void leave())}
          />
        </div>
        <div className="row wrapping">
          <div className="grow">
            <Segments<Part>
              hideLabel
              label={t('scenarios.parts')}
              value={part}
              options={parts}
              titleOf={(each) =>
                t(`scenarios.part.${each}`) +
                (problems.some((problem) => partOf(problem) === each) ? ' ⚠' : '')
              }
              onChange={setPart}
            />
          </div>
          <span className="dim">{t('scenarios.language')}</span>
          <Segments
            hideLabel
            label={t('scenarios.language')}
            value={typed.language}
            options={languages}
            titleOf={(language) => t(`scenarios.in.${language}`)}
            onChange={(language) => set({ language })}
          />
        </div>
        <RefusalNote refusal={refusal} />
        {hasTried && all[0] && (
          <Note
            tone="warning"
            action={
              <button type="button" className="link" onClick={() => all[0] && goTo(all[0])}>
                {t('scenarios.showProblem')}
              </button>
            }
          >
            {t('scenarios.problems', { number: all.length })}
          </Note>
        )}
        {undo && (
          <Note
            action={
              <button type="button" className="link" autoFocus onClick={() => set(undo.before)}>
                {t('scenarios.undo')}
              </button>
            }
          >
            {t(undo.said)}
          </Note>
        )}
      </Section>
      {part === 'overview' && <Overview typed={typed} set={set} />}
      {part === 'objectives' && <Objectives typed={typed} set={set} />}
      {part === 'injects' && <Timeline typed={typed} set={set} chosenId={injectId} choose={setInjectId} />}
    </Editing>
  );
}
