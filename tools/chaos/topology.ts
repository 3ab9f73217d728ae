export type Role = 'postgres' | 'nats' | Service;
type Service = 'terrain' | 'propagation' | 'interference' | 'contour' | 'registry' | 'evaluator';

/** One process, or PostgreSQL with its backends. */
export interface Member {
  readonly role: Role;
  readonly name: string;
}

const ROLES: Record<Role, { replicas: number; calls: Role[] }> = {
  postgres: { replicas: 1, calls: [] },
  nats: { replicas: 3, calls: ['nats'] },
  terrain: { replicas: 1, calls: [] },
  propagation: { replicas: 2, calls: ['terrain'] },
  interference: { replicas: 2, calls: ['terrain', 'propagation'] },
  contour: { replicas: 1, calls: ['terrain'] },
  registry: { replicas: 2, calls: ['postgres', 'nats', 'evaluator'] },
  evaluator: { replicas: 2, calls: ['nats', 'terrain', 'propagation', 'interference', 'contour', 'registry'] },
};

export const MEMBERS: readonly Member[] = Object.entries(ROLES).flatMap(([role, { replicas }]) =>
  Array.from({ length: replicas }, (_, i) => ({ role: role as Role, name: replicas > 1 ? `${role}-${i + 1}` : role })),
);

export function isService(role: Role): role is Service {
  return role !== 'postgres' && role !== 'nats';
}

export function calleesOf(caller: Member): Member[] {
  return MEMBERS.filter((member) => member !== caller && ROLES[caller.role].calls.includes(member.role));
}

/** Those that it calls, and those that call it. */
export function peersOf(member: Member): Member[] {
  return MEMBERS.filter((other) => calleesOf(member).includes(other) || calleesOf(other).includes(member));
}

export function membersIn(role: Role): Member[] {
  return MEMBERS.filter((member) => member.role === role);
}
