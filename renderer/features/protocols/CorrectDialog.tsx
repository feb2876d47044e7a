import { Checkbox, Textarea, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { PlacedDoubt } from '../../../shared/protocols/doubt-groups';
import { settleDoubts } from '../../../shared/protocols/pack-commands';
import { packKey, type PackInUse } from '../../../shared/protocols/packs';
import { useSender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { useWords } from '../../app/words';
import { Dialog, Form } from '../../ui/Form';
import { Note } from '../../ui/Note';
import { typedNumber } from '../../ui/typed-values';
import { fieldsOf, readAge, readFields, type ItemFields } from './correction-form';
import { ItemCorrection } from './ItemCorrection';

interface CorrectDialogProps {
  pack: PackInUse;
  placed: PlacedDoubt;
  by: string;
  onClose(): void;
}

const YOUNGEST = 0.01;

export function CorrectDialog({ pack, placed, by, onClose }: CorrectDialogProps): ReactNode {
  const words = useWords();
  const { t, language } = words;
  const { doubt, items, touchesAges } = placed;
  const [isTried, setIsTried] = useState(false);
  // A new verdict replaces the last, so it starts with the items which that one changed.
  const earlier = pack.review.verdicts[doubt.id];
  const isOnlyChoice = items.length === 1 && !touchesAges;
  const draft = useDraft(`packs/correct/${packKey(pack)}/${doubt.id}`, {
    paths: (isOnlyChoice ? items : (earlier?.edits ?? [])).map(({ path }) => path),
    typed: {} as Record<string, Partial<ItemFields>>,
    infant: typedNumber(pack.ages.infant, words),
    child: typedNumber(pack.ages.child, words),
    note: '',
  });
  const { send, refusal } = useSender(draft);
  const { paths, typed, note } = draft.values;

  const forms = items.map(({ path, item, owner }) => {
    const fields = { ...fieldsOf(item, doubt.isDose, words), ...typed[path] };
    return {
      path,
      item,
      owner,
      fields,
      isChosen: paths.includes(path),
      ...readFields(path, item, fields, words),
    };
  });
  const chosen = forms.filter(({ isChosen }) => isChosen);
  const [infant, child] = [
    readAge(draft.values.infant, YOUNGEST, words),
    readAge(draft.values.child, YOUNGEST, words),
  ];
  const areAgesChanged =
    earlier?.ages || infant.value !== pack.ages.infant || child.value !== pack.ages.child;
  const hasAges = touchesAges && Boolean(areAgesChanged);
  const isEmpty = chosen.length === 0 && !hasAges;

  const submit = async (): Promise<void> => {
    setIsTried(true);
    const ages =
      hasAges && infant.value && child.value ? { infant: infant.value, child: child.value } : undefined;
    if (isEmpty || (hasAges && !ages) || chosen.some(({ errors }) => Object.values(errors).some(Boolean)))
      return;
    const verdict = { doubts: [doubt.id], by, note, ages, edits: chosen.map(({ edit }) => edit) };
    if (!(await send(settleDoubts, { pack: { id: pack.id, version: pack.version }, ...verdict }))) return;
    draft.clear();
    onClose();
  };

  return (
    <Dialog size={760} title={t(doubt.isDose ? 'review.writeDose' : 'review.correct')} onClose={onClose}>
      <Form submitLabel={t('action.save')} refusal={refusal} onSubmit={submit} onCancel={onClose}>
        <p className="prose">{doubt[language]}</p>
        {doubt.isDose && <Note tone="warning">{t('review.doseHint')}</Note>}
        {pack.review.signOff && <Note tone="warning">{t('review.undoesSignOff')}</Note>}
        {touchesAges && (
          <div className="columns">
            <TextInput label={t('review.infant')} error={infant.error} {...draft.field('infant')} />
            <TextInput label={t('review.child')} error={child.error} {...draft.field('child')} />
          </div>
        )}
        {!isOnlyChoice && items.length > 0 && <p className="dim">{t('review.tickItems')}</p>}
        {forms.map(({ path, item, owner, fields, errors, isChosen }) => (
          <div key={path} className="stack" role="group" aria-label={item[language]}>
            <Checkbox
              label={owner && owner !== item ? `${owner[language]}: ${item[language]}` : item[language]}
              checked={isChosen}
              onChange={() =>
                draft.set({ paths: isChosen ? paths.filter((each) => each !== path) : [...paths, path] })
              }
            />
            {isChosen && (
              <ItemCorrection
                pack={pack}
                fields={fields}
                errors={isTried ? errors : {}}
                onChange={(changes) =>
                  draft.set({ typed: { ...typed, [path]: { ...typed[path], ...changes } } })
                }
              />
            )}
          </div>
        ))}
        <Textarea label={t('review.note')} {...draft.field('note')} />
        {isTried && isEmpty && <Note tone="alarm">{t('review.nothingChanged')}</Note>}
      </Form>
    </Dialog>
  );
}
