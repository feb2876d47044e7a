import type { ReactNode } from 'react';
import { findMacroRegion } from '../../../shared/coding/scheme';
import { currentState } from '../../app/record';
import { useWords } from '../../app/words';
import { Code } from '../../ui/layout';
import { parentOf, type Focus } from './focus';

export function Path({ focus, onGo }: { focus: Focus; onGo(focus: Focus): void }): ReactNode {
  const words = useWords();
  const above: Focus[] = [];
  for (let step = parentOf(focus, currentState()); step; step = parentOf(step, currentState()))
    above.unshift(step);
  return (
    above.length > 0 && (
      <nav className="region-path" aria-label={words.t('region.path')}>
        {above.map((step) => (
          <button key={step.kind} className="link" onClick={() => onGo(step)}>
            {step.kind === 'country' && words.t('region.country')}
            {step.kind === 'macro-region' && findMacroRegion(step.number)?.name[words.language]}
            {'id' in step && <Code>{step.id}</Code>}
          </button>
        ))}
      </nav>
    )
  );
}
