import { Button, Checkbox } from '@mantine/core';
import { IconChevronDown, IconStack2 } from '@tabler/icons-react';
import { useId, useRef, useState, type ReactNode } from 'react';
import { useDesk } from '../app/desk';
import { useWords } from '../app/words';
import { Guarded } from '../ui/Guarded';
import { isSwitchedOff, setLayer, useLayer, type Layer } from './layers';

function LayerSwitch({ layer: { id, label } }: { layer: Layer }): ReactNode {
  const { t } = useWords();
  return (
    <Checkbox
      size="xs"
      label={t(label)}
      checked={useLayer(id)}
      onChange={(event) => setLayer(id, event.currentTarget.checked)}
    />
  );
}

function LayerLegend({ layer: { id, label, Legend } }: { layer: Layer }): ReactNode {
  const { t } = useWords();
  if (!useLayer(id) || !Legend) return null;
  return (
    <div className="layer-legend">
      <b>{t(label)}</b>
      <Guarded>
        <ul>
          <Legend />
        </ul>
      </Guarded>
    </div>
  );
}

/** Switches layers and explains their symbols. Closed, it says how many are hidden, so that none is forgotten. */
export function LayerControl({ layers }: { layers: readonly Layer[] }): ReactNode {
  const { t } = useWords();
  const [isOpen, setIsOpen] = useState(false);
  const listId = useId();
  const button = useRef<HTMLButtonElement>(null);
  const hidden = useDesk(() => layers.filter(isSwitchedOff).length);
  return (
    <div
      className="map-layers"
      onKeyDown={(event) => {
        if (event.key !== 'Escape' || !isOpen) return;
        // This Escape must not also leave the wall display.
        event.stopPropagation();
        setIsOpen(false);
        button.current?.focus();
      }}
    >
      <Button
        ref={button}
        variant="default"
        aria-expanded={isOpen}
        aria-controls={listId}
        leftSection={isOpen ? <IconChevronDown size={16} /> : <IconStack2 size={16} />}
        onClick={() => setIsOpen(!isOpen)}
      >
        {hidden > 0 ? t('map.layers.hidden', { total: hidden }) : t('map.layers')}
      </Button>
      {isOpen && (
        <section id={listId} aria-label={t('map.legend')}>
          <div className="layer-switches">
            {layers.map((layer) => (
              <LayerSwitch key={layer.id} layer={layer} />
            ))}
          </div>
          <div className="layer-legends" tabIndex={0}>
            {layers.map((layer) => (
              <LayerLegend key={layer.id} layer={layer} />
            ))}
          </div>
        </section>
      )}
    </div>
  );
}
