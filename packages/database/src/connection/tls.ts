import { readFileSync } from 'node:fs';
import type { ServerAddress } from './address';
import { DatabaseError } from './session';

export interface TlsOptions {
  readonly rejectUnauthorized: boolean;
  readonly verifyIdentity: boolean;
  readonly ca?: string;
  readonly cert?: string;
  readonly key?: string;
  readonly passphrase?: string;
}

function contentOf(path: string | undefined): string | undefined {
  try {
    return path === undefined || path === 'system' ? undefined : readFileSync(path, 'utf8');
  } catch {
    throw new DatabaseError(`the file ${path} cannot be read`);
  }
}

/** Connects as the products' own clients do: `prefer` and `require` encrypt, and check no certificate. */
export async function withTls<T>(address: ServerAddress, connect: (tls?: TlsOptions) => Promise<T>): Promise<T> {
  const { tls, socket, ca, cert, key, passphrase } = address;
  if (tls === 'disable' || socket !== undefined) return connect();
  const options = {
    rejectUnauthorized: tls.startsWith('verify') || ca !== undefined,
    verifyIdentity: tls === 'verify-full',
    ca: contentOf(ca),
    cert: contentOf(cert),
    key: contentOf(key),
    passphrase,
  };
  try {
    return await connect(options);
  } catch (error) {
    if (tls === 'prefer' && /does not support (SSL|secure)/i.test((error as Error).message)) return connect();
    throw error;
  }
}

export const timeoutOf = ({ timeout }: ServerAddress): number => (Number(timeout) > 0 ? Number(timeout) : 15) * 1000;
