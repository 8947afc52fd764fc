/** What lies in a folder beside the data: hidden files, Excel's locks and notes. */
const NOT_DATA = /^(\.|~\$|readme\b|thumbs\.db$|desktop\.ini$)/i;

/** The dropped files. A folder gives the files directly in it, as it does to the command. */
export async function droppedFiles({ items }: DataTransfer): Promise<File[]> {
  // The browser empties the list once the event is over, so nothing is awaited before this.
  const dropped = [...items].map((item) => [item.webkitGetAsEntry(), item.getAsFile()] as const);
  const found = dropped.map(([entry, file]) => {
    if (entry?.isDirectory) return filesIn(entry as FileSystemDirectoryEntry);
    return file ? [file] : [];
  });
  return (await Promise.all(found)).flat();
}

async function filesIn(folder: FileSystemDirectoryEntry): Promise<File[]> {
  const reader = folder.createReader();
  const files: File[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((...ends) => reader.readEntries(...ends));
    if (batch.length === 0) return files;
    for (const entry of batch.filter(({ isFile, name }) => isFile && !NOT_DATA.test(name))) {
      files.push(await new Promise((...ends) => (entry as FileSystemFileEntry).file(...ends)));
    }
  }
}
