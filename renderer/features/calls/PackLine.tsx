import type { ReactNode } from 'react';
import type { PackInUse } from '../../../shared/protocols/packs';
import { useWords } from '../../app/words';
import { ReviewMark } from '../protocols/ReviewMark';

export function PackLine({ pack, version = pack.version }: { pack: PackInUse; version?: string }): ReactNode {
  const { t, language } = useWords();
  return (
    <span className="call-pack">
      <span className="dim clip">{t('taking.pack', { name: pack[language], version })}</span>
      <ReviewMark pack={pack} />
    </span>
  );
}
