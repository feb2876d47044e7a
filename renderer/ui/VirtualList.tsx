import { useVirtualizer } from '@tanstack/react-virtual';
import { useRef, type ReactNode } from 'react';

interface VirtualListProps<Item> {
  items: readonly Item[];
  rowHeight?: number;
  children(item: Item): ReactNode;
}

export function VirtualList<Item extends { id: string }>({
  items,
  rowHeight = 38,
  children,
}: VirtualListProps<Item>): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const rows = useVirtualizer({
    count: items.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 8,
  });
  return (
    <div ref={scroller} className="virtual-list">
      <ul style={{ blockSize: rows.getTotalSize() }}>
        {rows.getVirtualItems().map(({ index, start }) => {
          const item = items[index] as Item;
          return (
            <li key={item.id} style={{ insetBlockStart: start, blockSize: rowHeight }}>
              {children(item)}
            </li>
          );
        })}
      </ul>
    </div>
  );
}
