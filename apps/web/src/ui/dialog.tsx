import './dialog.css';
import { type ReactNode, useEffect, useId, useRef, useState } from 'react';
import { useWords } from '../language/language';

const WORDS = { close: { EN: 'Close', RU: 'Закрыть' } };

interface Props {
  readonly title: ReactNode;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** The browser's own modal dialog, which holds the focus, closes on Escape and gives it back. */
export function Dialog({ title, onClose, children }: Props): ReactNode {
  const words = useWords(WORDS);
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  // A table inside measures its rows, so it waits until the dialog has a size.
  const [isOpen, setOpen] = useState(false);
  useEffect(() => {
    dialog.current?.showModal();
    setOpen(true);
  }, []);

  const close = (): void => dialog.current?.close();
  return (
    <dialog
      ref={dialog}
      aria-labelledby={id}
      onClose={onClose}
      onMouseDown={({ target }) => target === dialog.current && close()}
    >
      <header>
        <h2 id={id}>{title}</h2>
        <button onClick={close}>{words.close}</button>
      </header>
      {isOpen && children}
    </dialog>
  );
}
