import { Worker } from 'node:worker_threads';
import { diagnosticOf, holdsLock } from '@mdakit/pipeline';
import type { Calls } from './calls';
import type { WorkspaceSettings } from './workspace';

export interface Question {
  readonly name: string;
  readonly body: string;
  /** The source files that any lane has come across. */
  readonly followed: readonly string[];
}

export interface Answer {
  readonly json: string;
  readonly followed: readonly string[];
}

const dryRuns = new Set<string>(['runs/preview', 'intermediary/text'] satisfies (keyof Calls)[]);

/** A thread that answers one question at a time, so that long work holds up neither the server nor other lanes. */
export class Lane {
  #worker?: Worker;
  #last: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly script: URL,
    private readonly settings: WorkspaceSettings,
  ) {}

  /** A question that nobody waits for any more by its turn is not put. A dry run is also stopped while it works. */
  ask(question: Question, abandoned: AbortSignal): Promise<Answer | undefined> {
    const answer = this.#last.then(() => (abandoned.aborted ? undefined : this.#put(question, abandoned)));
    this.#last = answer;
    return answer;
  }

  #put(question: Question, abandoned: AbortSignal): Promise<Answer> {
    const worker = (this.#worker ??= this.#start());
    return new Promise((resolve) => {
      const stop = (): void => {
        // A dry run that has found a commit to finish holds the lock, which a stopped thread would never give back.
        if (holdsLock(this.settings.folder)) return;
        // An answer that is already on its way must not let the next question go to this thread.
        void worker.off('message', settle).terminate();
      };
      if (dryRuns.has(question.name)) abandoned.addEventListener('abort', stop);
      const settle = (answer: Answer): void => {
        abandoned.removeEventListener('abort', stop);
        worker.off('message', settle).off('error', fail).off('exit', end);
        resolve(answer);
      };
      const fail = (error: unknown): void =>
        settle({
          json: JSON.stringify({ ok: false, diagnostics: [diagnosticOf(error)] }),
          followed: [],
        });
      const end = (): void => fail('The work was cut short.');
      worker.on('message', settle).on('error', fail).on('exit', end).postMessage(question);
    });
  }

  #start(): Worker {
    const worker = new Worker(this.script, { workerData: this.settings });
    const forget = (): void => {
      if (this.#worker === worker) this.#worker = undefined;
    };
    return worker.on('error', forget).on('exit', forget);
  }
}
