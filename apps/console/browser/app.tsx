import { toFault } from '@doseg/fault';
import type { VNode } from 'preact';
import { useEffect, useErrorBoundary, useLayoutEffect } from 'preact/hooks';
import type { DatasetView } from '../src/views';
import { ground } from './map/map-pane';
import { pageAt } from './page-table';
import { SignInLink, SignInPage } from './pages/sign-in-page';
import { Header } from './parts/header';
import { Failure, Loaded } from './parts/states';
import { usePath, useQuery } from './state/address';
import { useWords } from './state/language';
import { followRegister, serverLost } from './state/live';
import { sessionEnded } from './state/request';
import { useResource } from './state/resource';
import { Session, loadSession } from './state/session';
import { useStore } from './state/store';

const WORDS = {
  lost: {
    en: 'The connection to the server is lost, so what you see may be out of date. Trying again…',
    sl: 'Povezava s strežnikom je prekinjena, zato prikaz morda ni ažuren. Ponovno povezovanje …',
  },
  ended: { en: 'Your session has ended.', sl: 'Vaša seja je potekla.' },
};

export function App(): VNode {
  return (
    <Loaded resource={useResource('/api/session', { load: loadSession })}>
      {(session) => (
        <Session.Provider value={session}>
          <Header />
          {session.may.read ? <Workspace /> : <SignInPage signIn={session.signIn} />}
        </Session.Provider>
      )}
    </Loaded>
  );
}

function Workspace(): VNode {
  const dataset = useResource<DatasetView>('/api/dataset', { follows: 'basis' });
  useLayoutEffect(() => ground.set(dataset), [dataset.value, dataset.fault]);
  useEffect(followRegister, []);
  return (
    <>
      <Banner />
      <main>
        <Page key={usePath()} />
      </main>
    </>
  );
}

function Page(): VNode {
  const [path, query] = [usePath(), useQuery()];
  const [error, retry] = useErrorBoundary() as [unknown, () => void];
  if (error) return <Failure fault={toFault(error)} retry={retry} />;
  return pageAt(path).show(query);
}

function Banner(): VNode | null {
  const words = useWords(WORDS);
  const [ended, lost] = [useStore(sessionEnded), useStore(serverLost)];
  if (!ended && !lost) return null;
  return (
    <p class="banner" role="alert">
      {ended ? words.ended : words.lost} {ended && <SignInLink />}
    </p>
  );
}
