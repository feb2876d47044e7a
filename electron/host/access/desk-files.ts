import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Language } from '../../../shared/text/language';
import { JsonFile } from '../storage/json-file';

const ownDesk = (folder: string): JsonFile => new JsonFile(join(folder, 'desk.json'));

/** As last saved at the console's own machine. */
export const languageAtDesk = (folder: string): Language =>
  ownDesk(folder).values.get('language') === 'en' ? 'en' : 'fa';

/** Preferences and half-typed forms: the machine's own, and each account's apart. */
export class DeskFiles {
  private readonly own: JsonFile;
  private readonly byAccount = new Map<string, JsonFile>();

  constructor(
    private readonly folder: string,
    private readonly accountIds: () => Iterable<string>,
  ) {
    this.own = ownDesk(folder);
  }

  of(accountId: string | undefined): JsonFile {
    if (accountId === undefined) return this.own;
    let file = this.byAccount.get(accountId);
    if (!file) this.byAccount.set(accountId, (file = new JsonFile(this.pathOf(accountId))));
    return file;
  }

  async forgetDraftsIn(record: string): Promise<void> {
    await Promise.all([undefined, ...this.accountIds()].map((id) => this.forget(id, `draft/${record}/`)));
  }

  forgetDraftsOf(accountId: string): Promise<void> {
    return this.forget(accountId, 'draft/');
  }

  async remove(accountId: string): Promise<void> {
    this.byAccount.delete(accountId);
    await rm(this.pathOf(accountId), { force: true });
  }

  private pathOf(accountId: string): string {
    return join(this.folder, `desk-${accountId}.json`);
  }

  private async forget(accountId: string | undefined, prefix: string): Promise<void> {
    const file = this.of(accountId);
    const keys = [...file.values.keys()].filter((key) => key.startsWith(prefix));
    for (const key of keys) file.values.delete(key);
    // They are gone from memory either way, and the desk's next save makes up for this one.
    if (keys.length > 0) await file.save().catch(() => undefined);
  }
}
