import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { SessionView } from '../../src/views';
import { type Sending, renewSession, requestJson } from './request';

export const Session = createContext<SessionView>({
  signIn: 'needed',
  may: { read: false, edit: false, determine: false },
});

export function useRights(): SessionView['may'] {
  return useContext(Session).may;
}

export async function loadSession(address: string, sending: Sending): Promise<SessionView> {
  const session = await requestJson<SessionView>(address, sending);
  return session.signIn === 'needed' && (await renewSession()) ? requestJson(address, sending) : session;
}
