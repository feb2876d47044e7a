import { useEffect, useEffectEvent, useRef, type ComponentProps, type ReactNode } from 'react';

type MarkerButtonProps = Omit<ComponentProps<'button'>, 'onClick'> & { onClick(event: MouseEvent): void };

/** A button on the map. Leaflet hears a click before React does, and would take it for one on bare ground. */
export function MarkerButton({ onClick, ...props }: MarkerButtonProps): ReactNode {
  const button = useRef<HTMLButtonElement>(null);
  const take = useEffectEvent((event: MouseEvent) => {
    event.stopPropagation();
    onClick(event);
  });
  useEffect(() => {
    const listening = new AbortController();
    button.current?.addEventListener('click', (event) => take(event), { signal: listening.signal });
    return () => listening.abort();
  }, []);
  return <button ref={button} {...props} />;
}
