// Tracepoints: how the outside world watches kernel code run.
//
// A tracepoint is a statement of its own with a literal id. Listings drop it and
// light the line before it, so it goes just after the thing it reports.

/** A page, a process, a list or the like. An event keeps only its name. */
export type Named = { readonly name: string };
export type TraceValue = string | number | boolean | Named;
export type TraceData = Readonly<Record<string, TraceValue>>;
export type Listener = (id: string, data: TraceData) => void;

/** `emit`, narrowed to one kernel's tracepoints. */
export type Trace<Points> = <Id extends keyof Points & string>(
  id: Id,
  data: Points[Id] & TraceData,
) => void;

let listener: Listener | undefined;

export function emit(id: string, data: TraceData): void {
  if (listener) listener(id, data);
}

export function isTracing(): boolean {
  return listener !== undefined;
}

/** Runs `work` with one more listener, which hears each event after the others. */
export function listen<T>(added: Listener, work: () => T): T {
  const outer = listener;
  listener = (id, data) => {
    outer?.(id, data);
    added(id, data);
  };
  try {
    return work();
  } finally {
    listener = outer;
  }
}
