export { backendOver } from './backend';
export { type ConsoleOptions, createConsole } from './listener';
export { CLOSED_GATE, type Gate, OPEN_GATE } from './sign-in/gate';
export { type SignInOptions, oidcGate } from './sign-in/oidc-gate';
