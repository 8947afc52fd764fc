import { createReferenceData, type ReferenceData } from 'kopeck/contracts';
import type { Result } from 'kopeck/outcome';

export function loadFolder(folder: string): Result<ReferenceData> {
  void folder;
  return createReferenceData();
}
