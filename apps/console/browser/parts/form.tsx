import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useId, useRef } from 'preact/hooks';
import { useWords } from '../state/language';
import type { Task } from '../state/task';
import { Failure } from './states';

const WORDS = {
  required: { en: 'Required.', sl: 'Obvezen podatek.' },
  cancel: { en: 'Cancel', sl: 'Prekliči' },
};

export interface FieldProps {
  readonly label: string;
  readonly value: string;
  readonly onValue: (value: string) => void;
  readonly fault?: string;
  readonly hint?: string;
  readonly required?: boolean;
  readonly readOnly?: boolean;
  readonly wide?: boolean;
  /** Labels by value, which make it a list to choose from. */
  readonly options?: Readonly<Record<string, string>>;
  readonly lines?: number;
}

export function Field({ label, value, onValue, fault, hint, wide, options, lines, ...flags }: FieldProps): VNode {
  const id = useId();
  const note = fault ?? hint;
  const words = useWords(WORDS);
  // The browser would ask for a missing value in its own language.
  const demand = (input: HTMLInputElement | null): void =>
    input?.setCustomValidity(flags.required && value.trim() === '' ? words.required : '');
  const control = {
    id,
    value,
    'aria-invalid': fault !== undefined,
    'aria-describedby': note && `${id}-note`,
    onInput: ({ currentTarget }: { currentTarget: { value: string } }) => onValue(currentTarget.value),
  };
  return (
    <div class={wide ? 'field wide' : 'field'}>
      <label for={id}>{label}</label>
      {options ? (
        <select {...control}>
          {Object.entries(options).map(([key, text]) => (
            <option value={key}>{text}</option>
          ))}
        </select>
      ) : lines ? (
        <textarea {...control} rows={lines} />
      ) : (
        <input {...control} {...flags} ref={demand} type="text" autocomplete="off" />
      )}
      {note && (
        <small id={`${id}-note`} class={fault && 'fault'}>
          {note}
        </small>
      )}
    </div>
  );
}

export interface FormProps {
  readonly label: string;
  readonly onSubmit: () => void;
  /** For a form that takes the place of the button that opened it. */
  readonly takesFocus?: boolean;
  readonly children: ComponentChildren;
}

export function Form({ label, onSubmit, takesFocus, children }: FormProps): VNode {
  const form = useRef<HTMLFormElement>(null);
  useEffect(() => {
    if (takesFocus) form.current?.querySelector('input')?.focus();
  }, []);
  const submit = (event: Event): void => {
    event.preventDefault();
    onSubmit();
  };
  return (
    <form ref={form} aria-label={label} onSubmit={submit}>
      {children}
    </form>
  );
}

/** The end of a form that writes to the register: its buttons, and why the write failed. */
export function SubmitOrCancel(props: {
  label: string;
  write: Pick<Task<unknown>, 'busy' | 'fault'>;
  onCancel: () => void;
}): VNode {
  const { label, write, onCancel } = props;
  return (
    <>
      <div class="buttons">
        <button class="primary" disabled={write.busy} aria-busy={write.busy}>
          {label}
        </button>
        <button type="button" onClick={onCancel}>
          {useWords(WORDS).cancel}
        </button>
      </div>
      {write.fault && <Failure fault={write.fault} />}
    </>
  );
}
