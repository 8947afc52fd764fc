import { defineReason, type Phrase } from 'kopeck/internal/outcome';

const portInUse = defineReason(
  'PORT_IN_USE',
  { port: 'count', host: 'text' },
  {
    EN: ({ port, host }) =>
      `Port ${port} on ${host} is in use. Choose another with --port or PORT.`,
    RU: ({ port, host }) =>
      `Порт ${port} на ${host} занят. Выберите другой с помощью --port или PORT.`,
  },
);

const portPrivileged = defineReason(
  'PORT_NEEDS_PRIVILEGES',
  { port: 'count' },
  {
    EN: ({ port }) => `Port ${port} needs privileges. Choose one above 1023 with --port or PORT.`,
    RU: ({ port }) =>
      `Для порта ${port} нужны особые права. Выберите порт выше 1023 с помощью --port или PORT.`,
  },
);

const badHost = defineReason(
  'HOST_NOT_AVAILABLE',
  { host: 'text', cause: 'text' },
  {
    EN: ({ host, cause }) =>
      `Cannot listen on ${host} (${cause}). Give an address of this machine with --host or HOST.`,
    RU: ({ host, cause }) =>
      `Не удаётся принимать соединения на ${host} (${cause}). Укажите адрес этого компьютера в --host или HOST.`,
  },
);

export function whyNotListening(
  { code }: NodeJS.ErrnoException,
  host: string,
  port: number,
): Phrase {
  if (code === 'EADDRINUSE') return portInUse({ port, host });
  if (code === 'EACCES') return portPrivileged({ port });
  return badHost({ host, cause: String(code) });
}
