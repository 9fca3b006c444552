/**
 * A claim names the run that made it: `lock.PROCESS.PROOF.RANDOM`. Process numbers are used again, so the number alone
 * does not show that the run is alive. Where there is /proc, the proof is the time at which the process started.
 * Elsewhere the run listens on a named pipe or socket, which the system closes when the run ends, however it ends.
 */
import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unlessThrown } from '@mdakit/model';
import { codeOf } from './disk';

export interface Claim {
  readonly name: string;
  readonly close: () => void;
}

const listens = 'pipe';
const unproven = '0';

/** `dead` for a zombie. Nothing where the system does not tell. */
function birthOf(pid: number): string | undefined {
  const stat = unlessThrown(() => readFileSync(`/proc/${pid}/stat`, 'latin1'));
  const fields = stat?.replace(/^.*\) /s, '').split(' ');
  return fields?.[0] === 'Z' ? 'dead' : fields?.[19];
}

/** Not the user's temporary folder, which differs between users and may be too long for a socket. */
function addressOf(random: string): string {
  return process.platform === 'win32' ? `\\\\.\\pipe\\mdakit-${random}` : join('/tmp', `mdakit-${random}.sock`);
}

export async function openClaim(hasProc = process.platform === 'linux'): Promise<Claim> {
  const random = randomBytes(8).toString('hex');
  const named = (proof: string): string => `lock.${process.pid}.${proof}.${random}`;
  const birth = hasProc ? birthOf(process.pid) : undefined;
  if (birth !== undefined) return { name: named(birth), close: () => undefined };
  const server = (await import('node:net')).createServer((visitor) => visitor.destroy()).unref();
  const isListening = await new Promise<boolean>((resolve) =>
    server.on('error', () => resolve(false)).listen(addressOf(random), () => resolve(true)),
  );
  return { name: named(isListening ? listens : unproven), close: () => void server.close() };
}

export function processOf(claim: string): number {
  return Number(claim.split('.')[1]);
}

function exists(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

async function answers(address: string): Promise<boolean> {
  const { connect } = await import('node:net');
  return new Promise((resolve) => {
    const visitor = connect(address, () => (visitor.destroy(), resolve(true)));
    visitor.on('error', (error) => resolve(!['ENOENT', 'ECONNREFUSED'].includes(codeOf(error) ?? '')));
    // A run that is busy may not pick up.
    visitor.setTimeout(1000, () => (visitor.destroy(), resolve(true)));
  });
}

/** Whether the run that made a claim is alive. */
export async function isClaimed(claim: string): Promise<boolean> {
  const [, , proof, random = ''] = claim.split('.');
  const pid = processOf(claim);
  if (!exists(pid)) return false;
  if (proof === listens) return answers(addressOf(random));
  return proof === unproven || [proof, undefined].includes(birthOf(pid));
}
