import './protocols.css';
import { IconAlertTriangle, IconCircleCheck } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { PackInUse } from '../../../shared/protocols/packs';
import { describeReview } from '../../../shared/protocols/review';
import { useWords } from '../../app/words';

export function ReviewMark({ pack: { review } }: { pack: PackInUse }): ReactNode {
  const words = useWords();
  const Icon = review.signOff ? IconCircleCheck : IconAlertTriangle;
  return (
    <span className="review-mark" data-signed={review.signOff !== null}>
      <Icon size={14} aria-hidden />
      {describeReview(review, words)}
    </span>
  );
}
