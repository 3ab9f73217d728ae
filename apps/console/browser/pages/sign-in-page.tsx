import type { VNode } from 'preact';
import type { SessionView } from '../../src/views';
import { addressOf, addressWith, useQuery } from '../state/address';
import { useWords } from '../state/language';

const WORDS = {
  about: {
    en: 'Coverage areas of FM and medium-wave radio stations',
    sl: 'Območja pokrivanja radijskih postaj FM in na srednjem valu',
  },
  signIn: { en: 'Sign in', sl: 'Prijava' },
  failed: {
    en: "Signing in did not succeed. Try again; the server's log has the cause.",
    sl: 'Prijava ni uspela. Poskusite znova; vzrok je zapisan v dnevniku strežnika.',
  },
  noRole: {
    en: 'Your account has no role in Doseg. Ask your administrator for the role “reader”.',
    sl: 'Vaš račun v Dosegu nima nobene vloge. Skrbnika prosite za vlogo »reader«.',
  },
  notSetUp: {
    en: 'Sign-in is not set up. The operator must set DOSEG_OIDC_ISSUER and DOSEG_CONSOLE_CLIENT_ID.',
    sl: 'Prijava ni nastavljena. Skrbnik mora nastaviti DOSEG_OIDC_ISSUER in DOSEG_CONSOLE_CLIENT_ID.',
  },
};

export function SignInLink(): VNode {
  return (
    <a class="button primary" href={addressOf('/auth/sign-in', { return: addressWith({ 'sign-in': undefined }) })}>
      {useWords(WORDS).signIn}
    </a>
  );
}

export function SignInPage({ signIn }: Pick<SessionView, 'signIn'>): VNode {
  const words = useWords(WORDS);
  const failure = useQuery()['sign-in'] === 'failed' && words.failed;
  const obstacle = signIn === 'needed' ? failure : signIn === 'done' ? words.noRole : words.notSetUp;
  return (
    <main class="welcome">
      <img src="/assets/icon.svg" alt="" width={56} height={56} />
      <h1>Doseg</h1>
      <p class="muted">{words.about}</p>
      {obstacle && (
        <p class="notice caution" role="alert">
          {obstacle}
        </p>
      )}
      {signIn === 'needed' && <SignInLink />}
    </main>
  );
}
