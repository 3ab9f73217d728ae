import type { VNode } from 'preact';
import { useContext } from 'preact/hooks';
import { chooseLanguage, useLanguage, useWords } from '../state/language';
import { counts, serverLost } from '../state/live';
import { requestJson } from '../state/request';
import { Session } from '../state/session';
import { useStore } from '../state/store';
import { useTask } from '../state/task';
import { Navigation } from './navigation';
import { Failure } from './states';

const WORDS = {
  current: { en: 'All areas are current', sl: 'Vsa območja so ažurna' },
  pending: { en: 'Areas to calculate', sl: 'Območij v izračunu' },
  parked: { en: 'Failed calculations', sl: 'Neuspelih izračunov' },
  signOut: { en: 'Sign out', sl: 'Odjava' },
};

export function Header(): VNode {
  const language = useLanguage();
  const { may, signIn, name } = useContext(Session);
  const other = language === 'sl' ? 'en' : 'sl';
  return (
    <header>
      <span class="brand">
        <img src="/assets/icon.svg" alt="" width={24} height={24} />
        Doseg
      </span>
      {may.read && <Navigation />}
      <Pulse />
      <button class="quiet" lang={other} onClick={() => chooseLanguage(other)}>
        {other === 'sl' ? 'Slovenščina' : 'English'}
      </button>
      {signIn === 'done' && <SignOut name={name} />}
    </header>
  );
}

/** How far the evaluators have got. */
function Pulse(): VNode {
  const words = useWords(WORDS);
  const [latest, lost] = [useStore(counts), useStore(serverLost)];
  if (!latest || lost || latest.stations === 0) return <span class="pulse" />;
  const { current, pending, parked } = latest;
  if (pending > 0) {
    return (
      <span class="pulse">
        <progress aria-label={words.pending} value={current} max={current + pending} />
        {words.pending}: {pending}
      </span>
    );
  }
  return (
    <span class={parked > 0 ? 'pulse bad' : 'pulse good'} role="status">
      {parked > 0 ? `${words.parked}: ${parked}` : words.current}
    </span>
  );
}

function SignOut({ name }: { name?: string }): VNode {
  const words = useWords(WORDS);
  const task = useTask();
  const signOut = async (): Promise<void> =>
    location.assign((await requestJson<{ url: string }>('/auth/sign-out', { body: {} })).url);
  return (
    <>
      <span class="user clipped">{name}</span>
      <button class="quiet" onClick={() => task.run(signOut)}>
        {words.signOut}
      </button>
      {task.fault && <Failure fault={task.fault} />}
    </>
  );
}
