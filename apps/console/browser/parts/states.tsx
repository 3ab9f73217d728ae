import type { Fault, FaultCode } from '@doseg/fault';
import type { Translated } from '@doseg/language';
import type { ComponentChildren, VNode } from 'preact';
import { useWords } from '../state/language';
import type { Resource } from '../state/resource';
import type { Task } from '../state/task';
import { ServiceText } from './service-text';

const WORDS = {
  loading: { en: 'Loading…', sl: 'Nalaganje …' },
  retry: { en: 'Try again', sl: 'Poskusi znova' },
  cancel: { en: 'Cancel', sl: 'Prekliči' },
};

const UNREACHABLE = { en: 'The server does not answer.', sl: 'Strežnik se ne odziva.' };

const HEADLINES: Record<FaultCode, Translated> = {
  'invalid-input': { en: 'That cannot be accepted.', sl: 'Vnosa ni mogoče sprejeti.' },
  'not-found': { en: 'It was not found.', sl: 'Tega ni mogoče najti.' },
  'already-exists': { en: 'That identifier is taken.', sl: 'Ta oznaka je že zasedena.' },
  conflict: { en: 'It has changed since you opened it.', sl: 'Podatki so se medtem spremenili.' },
  precondition: { en: 'That is not possible at present.', sl: 'To trenutno ni mogoče.' },
  unauthenticated: { en: 'You are not signed in.', sl: 'Niste prijavljeni.' },
  forbidden: { en: 'Your role does not allow that.', sl: 'Vaša vloga tega ne dovoljuje.' },
  overloaded: { en: 'The server is too busy.', sl: 'Strežnik je preobremenjen.' },
  unavailable: UNREACHABLE,
  cancelled: UNREACHABLE,
  deadline: { en: 'It took too long.', sl: 'Čas za odgovor je potekel.' },
  unimplemented: { en: 'The server cannot do that.', sl: 'Strežnik tega ne podpira.' },
  internal: { en: 'Something went wrong.', sl: 'Prišlo je do napake.' },
};

export function Loading({ label }: { label?: string }): VNode {
  const { loading } = useWords(WORDS);
  return (
    <p class="loading" role="status">
      {label ?? loading}
    </p>
  );
}

export function Empty({ title, children }: { title: string; children?: ComponentChildren }): VNode {
  return (
    <div class="empty">
      <strong>{title}</strong>
      {children}
    </div>
  );
}

export function Failure({ fault, retry }: { fault: Fault; retry?: () => void }): VNode {
  const words = useWords(WORDS);
  return (
    <div class="notice failure" role="alert">
      <strong>{useWords(HEADLINES)[fault.code]}</strong>
      <ServiceText hasHeadline text={fault.message} />
      {retry && (
        <button type="button" onClick={retry}>
          {words.retry}
        </button>
      )}
    </div>
  );
}

export interface LoadedProps<Value> {
  readonly resource: Resource<Value>;
  readonly children: (value: Value) => ComponentChildren;
}

/** A resource's value, or that it is on its way, or why it is not. */
export function Loaded<Value>({ resource: { value, fault, retry }, children }: LoadedProps<Value>): VNode {
  if (value !== undefined) return <>{children(value)}</>;
  return fault ? <Failure fault={fault} retry={retry} /> : <Loading />;
}

/** A task's progress while it runs, and its fault afterwards. */
export function TaskState({ task, label }: { task: Omit<Task<unknown>, 'run'>; label: string }): VNode | null {
  const words = useWords(WORDS);
  if (task.fault) return <Failure fault={task.fault} />;
  if (!task.busy) return null;
  return (
    <div class="working" role="status">
      <span>{label}</span>
      <progress aria-label={label} value={task.progress} />
      <button type="button" class="quiet" onClick={task.reset}>
        {words.cancel}
      </button>
    </div>
  );
}
