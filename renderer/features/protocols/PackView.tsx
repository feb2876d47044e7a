import type { ReactNode } from 'react';
import { centrePack } from '../../../shared/calls/call-setup';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Section } from '../../ui/layout';
import { ReviewMark } from './ReviewMark';

export function PackView(): ReactNode {
  const { language } = useWords();
  const pack = useSelect(centrePack);
  return (
    <Section title={pack[language]} action={<ReviewMark pack={pack} />}>
      <p>{pack.source[language]}</p>
    </Section>
  );
}
