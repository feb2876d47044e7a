import { exerciseKinds } from '../../../shared/preparedness/training';
import { functionTitle, responseFunctions } from '../../../shared/response/functions';
import type { Words } from '../../../shared/text/words';
import { optionsOf } from '../response/form-fields';
import type { EditorField } from './Editor';

// The fields that the panel's forms share with those opened from an exercise.

export const heldOnField: EditorField = {
  name: 'day',
  label: 'prep.day',
  type: 'day',
  isRequired: true,
  isHalf: true,
};

export const lessonFields = (words: Words): EditorField[] => [
  { name: 'text', label: 'prep.lesson', type: 'paragraph', isRequired: true },
  { name: 'action', label: 'prep.action', type: 'paragraph', isRequired: true },
  { name: 'owner', label: 'prep.owner', isRequired: true, isHalf: true },
  { name: 'dueAt', label: 'prep.dueOn', type: 'dayAsInstant', isHalf: true },
  { name: 'source', label: 'prep.source', isHalf: true },
  {
    name: 'function',
    label: 'prep.function',
    type: 'choice',
    isHalf: true,
    options: [['', '—'], ...optionsOf(responseFunctions, (id) => functionTitle(id, words))],
  },
];

export const exerciseFields = ({ t }: Words): EditorField[] => [
  { name: 'title', label: 'prep.heading', isRequired: true },
  heldOnField,
  {
    name: 'kind',
    label: 'prep.kind',
    type: 'choice',
    isHalf: true,
    options: optionsOf(exerciseKinds, (kind) => t(`prep.kind.${kind}`)),
  },
];
