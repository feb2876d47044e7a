import './priority-badge.css';
import {
  IconCircle,
  IconCircleFilled,
  IconSquareRotatedFilled,
  IconTriangleFilled,
} from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Colour } from '../../../shared/protocols/pack-schema';
import type { Bilingual } from '../../../shared/text/language';
import { useWords } from '../../app/words';

const shapes = {
  red: IconTriangleFilled,
  yellow: IconSquareRotatedFilled,
  green: IconCircleFilled,
  white: IconCircle,
};

/** A priority by colour, shape and word, so that no one of them has to be told apart. */
export function PriorityBadge({ colour, name }: { colour: Colour; name: Bilingual | string }): ReactNode {
  const { language } = useWords();
  const Shape = shapes[colour];
  return (
    <span className="priority-badge" data-colour={colour}>
      <Shape size="0.9em" aria-hidden />
      {typeof name === 'string' ? name : name[language]}
    </span>
  );
}
