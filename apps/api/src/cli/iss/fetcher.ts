import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { failure, type Result, success } from 'kopeck/outcome';
import type { LoadedFile } from '../inputs/load-files';
import { repliesFolderOf } from '../inputs/paths';
import type { JobContext } from '../job';
import { deliver } from '../output/deliver';
import type { Address } from './addresses';
import type { Need } from './needs';
import { fetchPages } from './pages';
import { repliesNotSaved } from './reasons';

const FETCHING = { EN: 'Fetching', RU: 'Загрузка' };

/** Gets what a run needs from ISS, asks for nothing twice, and saves each reply as a file. */
export class Fetcher {
  private readonly asked = new Set<string>();
  /** The addresses that were asked and had nothing. */
  readonly fruitless: string[] = [];
  readonly folder: string;
  saved = 0;

  constructor(private readonly context: JobContext) {
    this.folder = repliesFolderOf(context.options);
  }

  /** The files that were saved. None means that ISS can add no more. */
  async fetch(needs: readonly Need[]): Promise<Result<LoadedFile[]>> {
    const { options, messenger } = this.context;
    const fresh = needs.filter(([{ path }]) => !this.asked.has(path));
    const files: LoadedFile[] = [];
    for (const [index, need] of fresh.entries()) {
      this.asked.add(need[0].path);
      messenger.progress(FETCHING, `${index + 1}/${fresh.length} ${need[0].name}`, true);
      const found = await this.fetchFirst(need);
      if (!found.ok) return found;
      if (found.value.length === 0) this.fruitless.push(options.issUrl + need[0].path);
      files.push(...found.value);
    }
    return success(files);
  }

  private async fetchFirst(addresses: readonly Address[]): Promise<Result<LoadedFile[]>> {
    const { issUrl, issTimeoutMs } = this.context.options;
    for (const address of addresses) {
      const pages = await fetchPages(issUrl, address, { timeoutMs: issTimeoutMs });
      if (!pages.ok) return pages;
      const files = pages.value.map(({ start, bytes }) => ({
        name: join(this.folder, `${address.name}${start > 0 ? `-row${start}` : ''}.json`),
        bytes,
      }));
      if (files.length > 0) return this.save(files);
    }
    return success([]);
  }

  private async save(files: LoadedFile[]): Promise<Result<LoadedFile[]>> {
    try {
      mkdirSync(this.folder, { recursive: true });
    } catch (error) {
      const { code: systemCode = '' } = error as NodeJS.ErrnoException;
      return failure('INVALID_INPUT', repliesNotSaved({ folder: this.folder, systemCode }));
    }
    const documents = files.map(({ name, bytes }) => ({ path: name, content: bytes }));
    const written = await deliver(documents, this.context.shell.stdout);
    if (!written.ok) return written;
    this.saved += files.length;
    return success(files);
  }
}
