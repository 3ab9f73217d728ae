import { Fault } from '@doseg/fault';
import { Hono } from 'hono';
import { matchedRoutes } from 'hono/route';
import type { Backend } from '../backend';
import type { ConsoleEnv } from '../http/context';
import type { Gate } from '../sign-in/gate';
import type { SessionView } from '../views';
import { adoptionRoutes } from './adoption';
import { areaRoutes } from './areas';
import { backupRoutes } from './backup';
import { changeRoutes } from './changes';
import { determinationRoutes } from './determinations';
import { examinationRoutes } from './examination';
import { fileRoutes } from './files';
import { groundRoutes } from './ground';
import { importRoutes } from './import';
import { jobRoutes } from './jobs';
import { measurementRoutes } from './measurements';
import { newsRoutes } from './news';
import { programmeRoutes } from './programmes';
import { proposalFileRoutes } from './proposal-files';
import { proposalRoutes } from './proposals';
import { receptionRoutes } from './reception';
import { reportRoutes } from './report';
import { stationRoutes } from './stations';
import { studyRoutes } from './studies';

const ROUTERS = [
  adoptionRoutes,
  areaRoutes,
  backupRoutes,
  changeRoutes,
  determinationRoutes,
  examinationRoutes,
  fileRoutes,
  groundRoutes,
  importRoutes,
  jobRoutes,
  measurementRoutes,
  newsRoutes,
  programmeRoutes,
  proposalFileRoutes,
  proposalRoutes,
  receptionRoutes,
  reportRoutes,
  stationRoutes,
  studyRoutes,
];

/** Anybody may ask about their session. Everything else needs the role reader. */
export function apiRoutes(backend: Backend, gate: Gate, background: SessionView['background']): Hono<ConsoleEnv> {
  const app = new Hono<ConsoleEnv>();

  app.get('/session', async (c) => {
    const { credentials, ...session } = await gate.visitorOf(c);
    return c.json({ ...session, background } satisfies SessionView);
  });

  app.use(async (c, next) => {
    // Only middleware matches an unknown path, and signing in would not help with that.
    if (matchedRoutes(c).every(({ method }) => method === 'ALL')) return c.notFound();
    const { signIn, may, credentials } = await gate.visitorOf(c);
    if (signIn === 'needed') throw new Fault('unauthenticated', 'Sign in first.');
    if (!may.read) throw new Fault('forbidden', 'This needs the role reader.');
    c.set('may', may);
    c.set('call', { ...c.var.call, ...credentials });
    return next();
  });

  for (const routesOf of ROUTERS) app.route('/', routesOf(backend));
  return app;
}
