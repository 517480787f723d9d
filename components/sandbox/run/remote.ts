/** The page's side of a session that lives in a worker. Each kernel has a worker of its own. */

import type { KernelVersion } from '../../../src/course/kernels.ts';
import type { Reply, Request } from './serve.ts';
import type { Session, Task } from './session.ts';

// The bundler finds a worker only by this exact form.
const WORKERS: Record<KernelVersion, () => Worker> = {
  '2.4.0': () => new Worker(new URL('./linux24.worker.ts', import.meta.url), { type: 'module' }),
  '2.6.18': () => new Worker(new URL('./linux26.worker.ts', import.meta.url), { type: 'module' }),
  '4.4': () => new Worker(new URL('./linux44.worker.ts', import.meta.url), { type: 'module' }),
};

type Result<Method extends keyof Session> =
  ReturnType<Session[Method]> extends Task<infer Value> ? Value : never;

interface Call {
  method: keyof Session;
  resolve(result: never): void;
  reject(error: Error): void;
  onprogress?: (progress: number) => void;
}

export class Remote {
  readonly version: KernelVersion;
  readonly #worker: Worker;
  readonly #calls = new Map<number, Call>();
  #lastId = 0;

  constructor(version: KernelVersion) {
    this.version = version;
    this.#worker = WORKERS[version]();
    this.#worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      const call = this.#calls.get(data.id);
      if ('progress' in data) return call?.onprogress?.(data.progress);
      this.#calls.delete(data.id);
      if ('crash' in data) call?.reject(new Error(data.crash));
      else call?.resolve(data.result as never);
    };
    this.#worker.onerror = (event) => {
      for (const call of this.#calls.values()) call.reject(new Error(event.message ?? event.type));
      this.#calls.clear();
    };
  }

  isBusyWith(...methods: (keyof Session)[]): boolean {
    return [...this.#calls.values()].some((call) => methods.includes(call.method));
  }

  call<Method extends keyof Session>(
    method: Method,
    args: Parameters<Session[Method]>,
    onprogress?: Call['onprogress'],
  ): Promise<Result<Method>> {
    const id = ++this.#lastId;
    this.#worker.postMessage({ id, method, args } satisfies Request);
    return new Promise((resolve, reject) => {
      this.#calls.set(id, { method, resolve, reject, onprogress });
    });
  }

  /** Asks calls to finish early, with what they have. The result tells if any of those still runs. */
  stop(...methods: (keyof Session)[]): () => boolean {
    const stopped = [...this.#calls].filter(([, { method }]) => methods.includes(method));
    for (const [id] of stopped) this.#worker.postMessage({ stop: id } satisfies Request);
    return () => stopped.some(([id]) => this.#calls.has(id));
  }

  /** Calls in progress never return. */
  close(): void {
    this.#worker.terminate();
    this.#calls.clear();
  }
}
