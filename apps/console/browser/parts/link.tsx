import type { ComponentChildren, VNode } from 'preact';
import { addressWith, go } from '../state/address';

export interface LinkProps {
  readonly to: string;
  readonly class?: string;
  readonly current?: boolean;
  readonly children: ComponentChildren;
}

/** A real link, which can be copied or opened in a tab. A plain click changes the view without loading the page. */
export function Link({ to, current, ...rest }: LinkProps): VNode {
  const onClick = (event: MouseEvent): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    go(to);
  };
  return <a {...rest} href={to} aria-current={current ? 'page' : undefined} onClick={onClick} />;
}

export interface ChoicesProps {
  readonly label: string;
  readonly class: string;
  /** The parameter of the address that they set. */
  readonly parameter: string;
  readonly chosen: string;
  /** Labels by value. The value '' leaves the parameter out. */
  readonly options: Readonly<Record<string, string>>;
}

export function Choices({ label, parameter, chosen, options, ...rest }: ChoicesProps): VNode {
  return (
    <nav {...rest} aria-label={label}>
      {Object.entries(options).map(([value, text]) => (
        <Link to={addressWith({ [parameter]: value })} current={value === chosen}>
          {text}
        </Link>
      ))}
    </nav>
  );
}
