import './assessments.css';
import type { ReactNode } from 'react';
import { bandOf, type Band } from '../../../shared/assessments/damage';
import type { Damage } from '../../../shared/assessments/facility';

export type Severity = Band | 'closed';

export const severityOf = ({ canServe, structural, nonStructural }: Damage): Severity =>
  canServe ? bandOf(Math.max(structural ?? 0, nonStructural ?? 0)) : 'closed';

const HOUSE = 'M2 9 10 2l8 7v9H2z';

/** A building that fills up as its damage grows, and is crossed out when it cannot serve. */
export function DamageSymbol({ severity, size = 20 }: { severity: Severity; size?: number }): ReactNode {
  return (
    <svg className="damage-symbol" width={size} height={size} viewBox="0 0 20 20" aria-hidden>
      <path d={HOUSE} className={{ light: '', moderate: '', heavy: 'filled', closed: 'crossed' }[severity]} />
      {severity === 'moderate' && <path d="M2 12h16v6H2z" className="filled" />}
      {severity === 'closed' && <path d="m6.5 8.5 7 7m0-7-7 7" className="cross" />}
    </svg>
  );
}
