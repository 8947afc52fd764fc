import { useEffect, useState } from 'react';
import { droppedFiles } from './dropped-files';

/** Takes files that are dropped anywhere on the page, and tells whether some are held over it. */
export function useDrop(isOn: boolean, take: (files: File[]) => void): boolean {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    if (!isOn) return undefined;
    function handle(event: DragEvent): void {
      const { type, dataTransfer } = event;
      if (!dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setOver(type === 'dragover');
      if (type === 'drop') void droppedFiles(dataTransfer).then(take);
    }
    const controller = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      addEventListener(type, handle, { signal: controller.signal });
    }
    return () => controller.abort();
  }, [isOn, take]);
  return isOver;
}
