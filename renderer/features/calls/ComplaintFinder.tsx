import type { TextInputProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { updateCall } from '../../../shared/calls/take-call';
import type { PackInUse } from '../../../shared/protocols/packs';
import { searchProtocols } from '../../../shared/protocols/search';
import { useWords } from '../../app/words';
import { Finder } from '../../ui/Finder';
import { order } from './outbox';

const MOST_HITS = 7;

export function openProtocol(callId: string, protocolId: string): void {
  void order(updateCall, { callId, protocols: { [protocolId]: true } });
}

interface ComplaintFinderProps extends Omit<TextInputProps, 'value' | 'onChange'> {
  pack: PackInUse;
  typed: string;
  onType(typed: string): void;
  onProtocol(protocolId: string): void;
}

export function ComplaintFinder({ pack, onProtocol, ...input }: ComplaintFinderProps): ReactNode {
  const { language } = useWords();
  const hits = input.typed.trim() ? searchProtocols(pack, input.typed).slice(0, MOST_HITS) : [];
  return (
    <Finder
      {...input}
      listWidth={380}
      isFreeText={hits.length === 0}
      options={hits.map((protocol) => ({ id: protocol.id, title: protocol[language], detail: '' }))}
      onChoose={({ id }) => onProtocol(id)}
    />
  );
}
