/** PEM text. Without `ca`, a client trusts the system's authorities and a server asks for no certificate. */
export interface TlsMaterial {
  readonly ca?: string;
  readonly cert?: string;
  readonly key?: string;
}

/** Asked for each connection, so that certificates can be renewed. It gives the same object until they are. */
export type TlsSource = () => TlsMaterial;
