import { defineReason, type Phrase } from 'kopeck/internal/outcome';

/** An account, or one of its clients. */
export interface Owner {
  readonly account: string;
  readonly client: string | null;
}

/** Names are compared exactly, and any text is a safe name. */
export const keyOfOwner = ({ account, client }: Owner): string => JSON.stringify([account, client]);

const account = defineReason(
  'OWNER_ACCOUNT',
  { account: 'input' },
  { EN: (owner) => `account ${owner.account}`, RU: (owner) => `счёт ${owner.account}` },
);

const client = defineReason(
  'OWNER_CLIENT',
  { account: 'input', client: 'input' },
  {
    EN: (owner) => `account ${owner.account}, client ${owner.client}`,
    RU: (owner) => `счёт ${owner.account}, клиент ${owner.client}`,
  },
);

/** The Russian is in the nominative. */
export const ownerInWords = (owner: Owner): Phrase =>
  owner.client === null ? account(owner) : client(owner);
